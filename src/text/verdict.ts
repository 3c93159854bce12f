import { DAYS_PER_MONTH, dayNumber } from '../domain/calendar';
import type { IsoDate } from '../domain/calendar';
import { isOnTime } from '../domain/forecast/arrival';
import type { Status } from '../domain/forecast/arrival';
import { latestCheckIn } from '../domain/forecast/check-ins';
import { CURRENT_HABITS } from '../domain/forecast/forecast';
import type { GoalForecast, LivePlan, ScenarioForecast } from '../domain/forecast/forecast';
import { HORIZON_MONTHS } from '../domain/forecast/timeline';
import { hasExampleGoal } from '../domain/plan/example/example-goal';
import type { DateFormat } from '../format/date-format';
import type { MoneyFormat } from '../format/money-format';
import { count, nameOf } from './words';

export interface Verdict {
  /** The worst among the goals. It does not depend on today's date. */
  status: Status;
  /** The colour to show, which is never green once a deadline has passed, nor red before any change is tried. */
  tone: Status | 'none';
  answer: string;
  detail: string;
  /** Whose verdict it is, and the gist in a few words, such as "3.7 months late". */
  name: string;
  short: string;
}

export interface Wording {
  money: MoneyFormat;
  date: DateFormat;
  today: IsoDate;
}

type Words = Pick<Verdict, 'answer' | 'detail' | 'short'>;

const MOST_DAYS_AS_DAYS = 31;

export function oneDecimal(value: number, { marks }: MoneyFormat): string {
  return value.toFixed(1).replace('.', marks.decimal);
}

function timingOf(plan: LivePlan, goal: GoalForecast, date: IsoDate, money: MoneyFormat): string {
  const late = dayNumber(date) - dayNumber(goal.deadline);
  const days = Math.abs(late);
  const gap =
    days <= MOST_DAYS_AS_DAYS
      ? count(days, 'day')
      : `${oneDecimal(days / DAYS_PER_MONTH[plan.monthLength], money)} months`;
  return days ? `${gap} ${late > 0 ? 'late' : 'early'}` : 'right on time';
}

function whyNever({ savingsPerMonth, deposit }: ScenarioForecast, money: MoneyFormat): string {
  if (savingsPerMonth < 0) return `it costs ${money.exact(-savingsPerMonth)} a month more than now`;
  return deposit ? `not in ${HORIZON_MONTHS / 12} years at this pace` : 'it saves nothing yet';
}

function shortfall(plan: LivePlan, forecast: ScenarioForecast, money: MoneyFormat): string {
  const { variancePerMonth, neededPerPayday, transferPerPayday } = forecast;
  const once = (): string => `Add ${money.short(forecast.topUp())} once`;
  if (variancePerMonth === null || variancePerMonth >= 0) return `${once()} to have enough.`;
  const more =
    neededPerPayday !== null && transferPerPayday !== null
      ? `${money.exact(neededPerPayday - transferPerPayday)} more each payday`
      : `${money.exact(-variancePerMonth)} more a month`;
  return latestCheckIn(plan) ? `${once()}, or ${more}.` : `You need ${more}.`;
}

function surplus(forecast: ScenarioForecast, money: MoneyFormat): string {
  const { variancePerMonth, neededPerPayday, transferPerPayday } = forecast;
  if (neededPerPayday !== null && transferPerPayday !== null)
    return transferPerPayday > neededPerPayday
      ? `You have ${money.exact(transferPerPayday - neededPerPayday)} to spare each payday.`
      : '';
  return variancePerMonth && variancePerMonth > 0
    ? `You have ${money.exact(variancePerMonth)} a month to spare.`
    : '';
}

function outlook(plan: LivePlan, forecast: ScenarioForecast, { money, date }: Wording): Words {
  const open = forecast.goals.filter(({ doneOn }) => !doneOn);
  const atRisk = open.filter(({ arrival }) => !isOnTime(arrival.status));
  const goal = atRisk[0] ?? open.find(({ arrival }) => arrival.status !== 'reached');
  const isAlone = forecast.goals.length === 1;
  if (!open.length) {
    const answer = isAlone ? 'Your goal is done.' : 'All your goals are done.';
    return { answer, detail: 'Well saved!', short: 'done' };
  }
  if (!goal) {
    const enough = isAlone ? money.short(plan.goal.amount) : 'enough for every goal';
    const answer = `You already have ${enough}.`;
    return { answer, detail: 'No change is needed.', short: 'goal reached' };
  }

  const isUnchanged = forecast.scenario === CURRENT_HABITS;
  const isFollowed = forecast.scenario.id === plan.following;
  const name = nameOf(forecast.scenario);
  const target = money.short(goal.amount) + (isAlone ? '' : ` for ${nameOf(goal)}`);
  const othersLate = atRisk.length > 1 ? `${count(atRisk.length, 'goal')} are at risk. ` : '';
  const detail = atRisk.length
    ? othersLate + shortfall(plan, forecast, money)
    : surplus(forecast, money);
  if (!goal.arrival.date) {
    const answer = isUnchanged
      ? `Getting to ${target} in time takes a change.`
      : `${name} never gets you to ${target}: ${whyNever(forecast, money)}.`;
    return { answer, detail, short: isUnchanged ? 'a change is needed' : 'never gets there' };
  }
  const timing = timingOf(plan, goal, goal.arrival.date, money);
  const you = isUnchanged ? 'With no change of habits, you get' : 'You get';
  const subject = isUnchanged || isFollowed ? you : `${name} gets you`;
  const arrives = `${subject} to ${target} on ${date(goal.arrival.date)}, ${timing}.`;
  if (atRisk.length || open.length === 1)
    return { answer: arrives, detail, short: isAlone ? timing : `${nameOf(goal)} ${timing}` };
  const all = open.length > 2 ? `All ${open.length}` : 'Both';
  return { answer: `${all} goals are on time. ${arrives}`, detail, short: 'all on time' };
}

function passed(goal: GoalForecast, forecast: ScenarioForecast, { money, date }: Wording): Words {
  const isKnown = forecast.openingDate >= goal.deadline;
  return {
    answer: `The deadline for ${nameOf(goal)}, ${date(goal.deadline)}, has passed.`,
    detail: isKnown
      ? `There is ${money.short(goal.amount - goal.saved)} still to save. Pick a new deadline.`
      : 'Enter a new one to see where you stand, or pick a new deadline.',
    short: 'the deadline has passed',
  };
}

/** Whether an open goal's deadline has gone by without the money being known to be there. */
export function isOverdue({ doneOn, deadline, arrival }: GoalForecast, today: IsoDate): boolean {
  return !doneOn && deadline < today && arrival.status !== 'reached';
}

export function overdueGoals({ goals }: ScenarioForecast, today: IsoDate): GoalForecast[] {
  return goals.filter((goal) => isOverdue(goal, today));
}

const ASKS_FOR_A_GOAL: Words = {
  answer: 'What are you saving for?',
  detail: 'Enter your own goal, and this will say when you get there.',
  short: 'now set your goal',
};

/** The answer in words, for a forecast from the latest check-in. */
export function verdictOf(plan: LivePlan, forecast: ScenarioForecast, wording: Wording): Verdict {
  const status = forecast.worstStatus;
  const [overdue] = overdueGoals(forecast, wording.today);
  const words = overdue ? passed(overdue, forecast, wording) : outlook(plan, forecast, wording);
  const isUnchanged = forecast.scenario === CURRENT_HABITS;
  const name = isUnchanged ? 'Your habits' : nameOf(forecast.scenario);
  if (
    isUnchanged &&
    !isOnTime(status) &&
    hasExampleGoal({ goal: plan.goal, currency: wording.money.currency }) &&
    !plan.moreGoals?.length
  ) {
    return { ...ASKS_FOR_A_GOAL, status, tone: 'none', name };
  }
  const day = wording.date(forecast.openingDate);
  // A name keeps its capital in the middle of a sentence.
  const clause = words.answer.startsWith(name)
    ? words.answer
    : words.answer.replace(/^./, (first) => first.toLowerCase());
  const isDated = !overdue && (latestCheckIn(plan) || plan.following !== null);
  const isAmber = overdue ? isOnTime(status) : isUnchanged && status === 'never';
  return {
    ...words,
    answer: isDated ? `As of ${day}, ${clause}` : words.answer,
    detail: overdue ? `Your last balance is from ${day}. ${words.detail}` : words.detail,
    status,
    tone: isAmber ? 'late' : status,
    name,
  };
}
