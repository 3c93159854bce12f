import say from '#messages/today-answer';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import type { GoalForecast, ScenarioForecast } from '../../domain/forecast/forecast';
import { openGoals } from '../../domain/living/question';
import type { Question } from '../../domain/living/question';
import { emphasised } from '../emphasis';
import { timingInWords } from '../timing-words';
import { goalInFocus, overdueGoals } from '../verdict';
import type { Verdict, Wording } from '../verdict';
import { nameOf } from '../words';

/** Someone who is a payday late wants to know by how many days. */
const LATE_IN_DAYS_UP_TO = 31;

export function timingOf(deadline: IsoDate, arrival: IsoDate): string {
  return timingInWords(arrival, deadline, arrival > deadline ? LATE_IN_DAYS_UP_TO : undefined);
}

/** "$1,200", with the goal's name where more than one is open. */
export function targetOf(
  goal: GoalForecast,
  forecast: ScenarioForecast,
  { money }: Wording,
): string {
  const amount = money.short(goal.amount);
  return openGoals(forecast).length > 1 ? say.amountFor({ amount, name: nameOf(goal) }) : amount;
}

function enough(forecast: ScenarioForecast, { money }: Wording): string {
  const open = openGoals(forecast);
  const held = forecast.openingBalance;
  const over = open.reduce((left, { amount }) => left - amount, held);
  const balance = money.short(held);
  return over > 0
    ? say.over({ balance, over: emphasised(money.short(over)) })
    : say.enough({ balance, count: open.length });
}

function outlook(
  forecast: ScenarioForecast,
  condition: Question['kind'],
  wording: Wording,
): string {
  const goal = goalInFocus(forecast);
  if (!goal) return condition === 'due' ? say.enoughIfSo() : enough(forecast, wording);
  const target = targetOf(goal, forecast, wording);
  const { date } = goal.arrival;
  if (!date) return say.neverArrives({ condition, target });
  const timing = emphasised(timingOf(goal.deadline, date));
  const facts = { condition, target, date: wording.date(date), timing };
  return condition === 'due' && date <= wording.today ? say.arrived(facts) : say.arrives(facts);
}

function tally(forecast: ScenarioForecast): string {
  const open = openGoals(forecast);
  const count = open.filter(({ arrival }) => !isOnTime(arrival.status)).length;
  if (count > 1) return say.atRisk({ count });
  return open.length > 1 && forecast.worstStatus === 'on-time' ? say.allOnTime() : '';
}

/** How the followed plan stands. While its balance is in doubt, that is an "if", and never green. */
export function todayVerdict(
  forecast: ScenarioForecast,
  question: Question,
  wording: Wording,
): Verdict {
  const { kind } = question;
  const status = forecast.worstStatus;
  const plain = { status, tone: status, lead: '', detail: '' };
  if (kind === 'finished') return { ...plain, answer: say.done({ count: forecast.goals.length }) };
  if (kind === 'due' || kind === 'drop' || kind === 'early') {
    const answer = outlook(forecast, kind, wording);
    const tone = kind === 'due' && !isOnTime(status) ? status : 'none';
    return { ...plain, tone, answer, isUnconfirmed: kind === 'due' };
  }
  const [overdue] = overdueGoals(forecast, wording.today);
  if (!overdue)
    return { ...plain, lead: tally(forecast), answer: outlook(forecast, kind, wording) };
  return {
    ...plain,
    tone: 'late',
    answer: say.passed({ name: nameOf(overdue), date: wording.date(overdue.deadline) }),
    detail: say.stillToSave({ amount: wording.money.short(overdue.amount - overdue.saved) }),
  };
}
