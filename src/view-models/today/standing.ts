import say from '#messages/today';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import { costOf } from '../../domain/forecast/cost';
import type { GoalForecast, ScenarioForecast } from '../../domain/forecast/forecast';
import { datedTransfers } from '../../domain/forecast/steps';
import { confirmedOnly, lastBalance, regularTransfer } from '../../domain/living/balance';
import { paidOf } from '../../domain/living/paying';
import { isOverdue, openGoals } from '../../domain/living/question';
import { nextTransferDate } from '../../domain/living/transfer-days';
import { kindOf } from '../../domain/plan/kind';
import type { Item, Kind, Line, Plan, Prices, Scenario } from '../../domain/plan/plan';
import { itemOf } from '../../domain/plan/price-list';
import { changeOf } from '../../domain/plan/scenario-lines';
import { emphasised } from '../../text/emphasis';
import { lineInWords, linesInWords, rhythmInWords, servingName } from '../../text/line-words';
import { nearDate, partPaidWords } from '../../text/today/today-balance';
import type { Wording } from '../../text/verdict';
import { nameOf, signed } from '../../text/words';
import type { Sentence } from '../common/figure';

export interface GoalRow {
  name: string;
  amounts: string;
  paid: string;
  standing: string;
  tone: 'none' | 'on-time' | 'late';
}

export interface ChangeToKeep {
  item: Item;
  kind: Kind;
  what: string;
  insteadOf: string;
  saves: string;
  /** Saved on a renewal date, and so no part of the regular transfer. */
  isDated: boolean;
}

const STALE_AFTER_DAYS = 35;
const RENEWALS_AHEAD_DAYS = 366;

function standingOf(
  goal: GoalForecast,
  isInDoubt: boolean,
  wording: Wording,
): Pick<GoalRow, 'standing' | 'tone'> {
  const { doneOn, deadline, arrival } = goal;
  if (doneOn) return { standing: say.doneOn({ date: nearDate(doneOn, wording) }), tone: 'on-time' };
  const date = nearDate(deadline, wording);
  if (isInDoubt) return { standing: say.dueBy({ date }), tone: 'none' };
  if (arrival.status === 'reached') return { standing: say.reached(), tone: 'on-time' };
  return isOnTime(arrival.status) && !isOverdue(goal, wording.today)
    ? { standing: say.onTimeFor({ date }), tone: 'on-time' }
    : { standing: say.lateFor({ date }), tone: 'late' };
}

/** A row for each goal that the top of Today does not already describe by itself. */
export function goalRows(
  plan: Plan,
  forecast: ScenarioForecast,
  isInDoubt: boolean,
  wording: Wording,
): GoalRow[] {
  if (forecast.goals.length === 1) return [];
  const { short } = wording.money;
  const open = openGoals(forecast);
  const done = forecast.goals.filter(({ doneOn }) => doneOn);
  let unclaimed = lastBalance(confirmedOnly(plan)).balance;
  return [...(open.length > 1 ? open : []), ...done].map((goal) => {
    const saved = Math.min(Math.max(unclaimed, 0), goal.amount);
    unclaimed -= goal.amount;
    return {
      name: nameOf(goal),
      amounts: goal.doneOn
        ? short(goal.amount + paidOf(plan, goal.id))
        : say.savedOf({ saved: short(saved), amount: short(goal.amount) }),
      paid: goal.doneOn ? '' : partPaidWords(plan, goal, wording),
      ...standingOf(goal, isInDoubt, wording),
    };
  });
}

/** Beside a remedy it is worded as what happens without one, so that it is no second thing to do. */
export function nextTransfer(plan: Plan, hasRemedy: boolean, wording: Wording): Sentence {
  const amount = wording.money.exact(regularTransfer(plan));
  if (!plan.paydays) {
    return {
      text: (hasRemedy ? say.asThingsStandMonthly : say.eachMonth)({ amount }),
      figures: {},
    };
  }
  const date = nextTransferDate(plan, wording.today);
  const names = { amount: emphasised('next-transfer'), date: emphasised('next-transfer-date') };
  return {
    text: (hasRemedy ? say.asThingsStand : say.nextTransfer)(names),
    figures: {
      'next-transfer': { text: amount },
      'next-transfer-date': { text: nearDate(date, wording), date },
    },
  };
}

/** The next renewal that the scenario saves, whose money is a transfer like any other. */
export function nextRenewal(plan: Plan, forecast: ScenarioForecast, wording: Wording): string {
  const { money, today } = wording;
  const until = dateOfDay(dayNumber(today) + RENEWALS_AHEAD_DAYS);
  const servesAGoal = (day: IsoDate): boolean =>
    openGoals(forecast).some(
      ({ deadline, arrival }) =>
        arrival.status !== 'reached' && (day <= deadline || day <= (arrival.date ?? day)),
    );
  const next = datedTransfers(plan, forecast.scenario, today, until).find(
    ({ amount, date }) => amount > 0 && date > forecast.openingDate && servesAGoal(date),
  );
  if (!next) return '';
  const date = nearDate(next.date, wording);
  return say.nextRenewal({ amount: money.short(next.amount), date, name: nameOf(next) });
}

/** "Packed lunch", then "3 days a week, instead of Meal deal". Only what differs is said twice. */
function changeInWords(
  prices: Prices,
  habit: Line,
  lines: Line[],
): Pick<ChangeToKeep, 'what' | 'insteadOf'> {
  const [line, another] = lines;
  if (!line) return { what: say.without({ name: nameOf(itemOf(prices, habit)) }), insteadOf: '' };
  const whole = lineInWords(prices, habit);
  if (another || [habit, line].some(({ perDay, extraShots }) => perDay > 1 || extraShots)) {
    return { what: linesInWords(prices, lines), insteadOf: say.insteadOf({ habit: whole }) };
  }
  const isSameThing = line.item === habit.item && line.size === habit.size;
  const isAsOften = (['days', 'per', 'every'] as const).every((key) => line[key] === habit[key]);
  const before = isSameThing
    ? rhythmInWords(habit)
    : isAsOften
      ? servingName(prices, habit)
      : whole;
  return {
    what: servingName(prices, line),
    insteadOf: say.oftenInsteadOf({ rhythm: rhythmInWords(line), before }),
  };
}

/** What the person does now for each habit that the scenario changes, and what that saves. */
export function changesToKeep(
  { prices, habits, monthLength }: Plan,
  { changes }: Scenario,
  { money }: Wording,
): ChangeToKeep[] {
  return habits.flatMap((habit) => {
    const lines = changeOf(changes, habit.id);
    if (!lines) return [];
    const item = itemOf(prices, habit);
    const isDated = [habit, ...lines].some(({ renews }) => renews);
    const period = isDated ? 'year' : monthLength;
    const saved = costOf(period, prices, [habit]) - costOf(period, prices, lines);
    return {
      item,
      kind: kindOf(item, habit),
      isDated,
      ...changeInWords(prices, habit, lines),
      saves: (isDated ? say.savesYearly : say.savesMonthly)({ amount: signed(saved, money.short) }),
    };
  });
}

export function staleNote(plan: Plan, { date, today }: Wording): string {
  const known = lastBalance(plan).date;
  const isStale = dayNumber(today) - dayNumber(known) > STALE_AFTER_DAYS;
  return isStale ? say.stale({ date: date(known) }) : '';
}
