import say from '#messages/answer';
import type { IsoDate } from '../domain/calendar';
import { isOnTime } from '../domain/forecast/arrival';
import type { Status } from '../domain/forecast/arrival';
import type { GoalForecast, LivePlan, ScenarioForecast } from '../domain/forecast/forecast';
import { HORIZON_MONTHS } from '../domain/forecast/timeline';
import { isOverdue } from '../domain/living/question';
import { hasExampleGoal } from '../domain/plan/example/example-goal';
import type { DateFormat } from '../format/date-format';
import type { MoneyFormat } from '../format/money-format';
import { emphasised } from './emphasis';
import { timingInWords } from './timing-words';
import { wayName } from './way-names';
import { nameOf } from './words';

/** The answer, in three lines. Any of them may be empty, and may hold `emphasised` values. */
export interface Verdict {
  /** The worst among the goals. It does not depend on today's date. */
  status: Status;
  /** The colour to show, which is never green once a deadline has passed, nor amber before any change is tried. */
  tone: Status | 'none';
  lead: string;
  answer: string;
  /** Set when the answer is a date. */
  date?: IsoDate;
  detail: string;
  /** Whether it rests on transfers that the person has yet to confirm. */
  isUnconfirmed?: boolean;
}

export interface Wording {
  money: MoneyFormat;
  date: DateFormat;
  today: IsoDate;
}

type Words = Pick<Verdict, 'lead' | 'answer' | 'date' | 'detail'>;

export function overdueGoals({ goals }: ScenarioForecast, today: IsoDate): GoalForecast[] {
  return goals.filter((goal) => isOverdue(goal, today));
}

/**
 * The goal to speak of: the first at risk, or else one that is still to be reached. A saver looks
 * to the next; ways are compared by the last, where they differ most.
 */
export function goalInFocus(
  { goals }: ScenarioForecast,
  otherwise: 'next' | 'last' = 'next',
): GoalForecast | undefined {
  const ahead = goals.filter(({ doneOn, arrival }) => !doneOn && arrival.status !== 'reached');
  const atRisk = ahead.find(({ arrival }) => !isOnTime(arrival.status));
  return atRisk ?? ahead.at(otherwise === 'next' ? 0 : -1);
}

export function changesNothing({ scenario }: ScenarioForecast): boolean {
  return !Object.keys(scenario.changes).length;
}

function timingSentence(forecast: ScenarioForecast, timing: string, money: MoneyFormat): string {
  const { variancePerMonth, neededPerPayday, transferPerPayday, worstStatus } = forecast;
  const hasPaydays = neededPerPayday !== null && transferPerPayday !== null;
  const spare = hasPaydays ? transferPerPayday - neededPerPayday : (variancePerMonth ?? 0);
  if (spare <= 0 || !isOnTime(worstStatus)) return say.thatIs({ timing });
  return (hasPaydays ? say.spareEachPayday : say.spareMonthly)({
    timing,
    spare: money.short(spare),
  });
}

function otherGoals({ goals }: ScenarioForecast): string {
  const open = goals.filter(({ doneOn }) => !doneOn);
  const atRisk = open.filter(({ arrival }) => !isOnTime(arrival.status)).length;
  if (atRisk > 1) return say.goalsAtRisk({ count: atRisk });
  return !atRisk && open.length > 1 ? say.goalsOnTime({ count: open.length }) : '';
}

function untried(plan: LivePlan, target: string, money: MoneyFormat): Words {
  const isExample = hasExampleGoal({ goal: plan.goal, currency: money.currency });
  const lead = say.takesAChange({ target });
  if (isExample && !plan.moreGoals?.length)
    return { lead, answer: say.askGoal(), detail: say.askGoalDetail() };
  return plan.habits.length
    ? { lead, answer: say.askChange(), detail: say.askChangeDetail() }
    : { lead, answer: say.askHabit(), detail: say.askHabitDetail() };
}

function whyNever({ savingsPerMonth, deposit }: ScenarioForecast, money: MoneyFormat): string {
  if (savingsPerMonth < 0) return say.costsMore({ amount: money.exact(-savingsPerMonth) });
  return deposit ? say.tooSlow({ years: HORIZON_MONTHS / 12 }) : say.savesNothing();
}

function outlook(plan: LivePlan, forecast: ScenarioForecast, { money, date }: Wording): Words {
  const goal = goalInFocus(forecast, 'last');
  const count = forecast.goals.length;
  if (forecast.goals.every(({ doneOn }) => doneOn)) {
    return { lead: '', answer: say.done({ count }), detail: say.wellSaved() };
  }
  if (!goal) {
    const answer = say.reached({ count, amount: money.short(plan.goal.amount) });
    return { lead: '', answer, detail: say.noChangeNeeded() };
  }

  const amount = money.short(goal.amount);
  const target = count > 1 ? say.amountFor({ amount, name: nameOf(goal) }) : amount;
  const way = emphasised(wayName(plan, forecast.scenario));
  const arrival = goal.arrival.date;
  if (!arrival) {
    return changesNothing(forecast)
      ? untried(plan, target, money)
      : {
          lead: say.neverGets({ way, target }),
          answer: say.never(),
          detail: whyNever(forecast, money),
        };
  }
  const timing = timingSentence(forecast, timingInWords(arrival, goal.deadline), money);
  return {
    lead: changesNothing(forecast) ? say.unchangedGets({ target }) : say.gets({ way, target }),
    answer: date(arrival, 'long'),
    date: arrival,
    detail: `${timing} ${otherGoals(forecast)}`.trim(),
  };
}

function passed(
  goal: GoalForecast,
  { openingDate }: ScenarioForecast,
  { money, date }: Wording,
): Words {
  return {
    lead: say.wasDue({ name: emphasised(nameOf(goal)), date: date(goal.deadline) }),
    answer: say.deadlinePassed(),
    detail:
      openingDate >= goal.deadline
        ? say.stillToSave({ amount: money.short(goal.amount - goal.saved) })
        : say.lastBalance({ date: date(openingDate) }),
  };
}

export function toneOf(forecast: ScenarioForecast, today: IsoDate): Verdict['tone'] {
  const status = forecast.worstStatus;
  if (overdueGoals(forecast, today).length) return 'late';
  return status === 'never' && changesNothing(forecast) ? 'none' : status;
}

/** One way's answer, for a forecast from the latest check-in. */
export function verdictOf(plan: LivePlan, forecast: ScenarioForecast, wording: Wording): Verdict {
  const [overdue] = overdueGoals(forecast, wording.today);
  const words = overdue ? passed(overdue, forecast, wording) : outlook(plan, forecast, wording);
  return { ...words, status: forecast.worstStatus, tone: toneOf(forecast, wording.today) };
}
