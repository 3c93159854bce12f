import { dateOfDay, dayNumber } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import { latestCheckIn } from '../../domain/forecast/check-ins';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import { nextPaydays } from '../../domain/forecast/paydays';
import { datedTransfers } from '../../domain/forecast/steps';
import type { Plan, Scenario } from '../../domain/plan/plan';
import { itemOf } from '../../domain/plan/price-list';
import { changeOf } from '../../domain/plan/scenario-lines';
import { linesInWords } from '../../text/line-words';
import { isOverdue } from '../../text/verdict';
import type { Wording } from '../../text/verdict';
import { nameOf } from '../../text/words';

export interface GoalBar {
  name: string;
  /** From 0 to 1. */
  share: number;
  amounts: string;
  standing: string;
  isLate: boolean;
}

const STALE_AFTER_DAYS = 35;
const RENEWALS_AHEAD_DAYS = 366;

export function goalBars({ goals }: ScenarioForecast, { money, date, today }: Wording): GoalBar[] {
  const doneLast = [...goals].sort((a, b) => Number(!!a.doneOn) - Number(!!b.doneOn));
  return doneLast.map((goal) => {
    const { doneOn, deadline, saved, amount, arrival } = goal;
    const isLate = !isOnTime(arrival.status) || isOverdue(goal, today);
    const due = `${isLate ? 'Late for' : 'On time for'} ${date(deadline)}`;
    return {
      name: nameOf(goal),
      share: saved / amount,
      amounts: `${money.short(saved)} of ${money.short(amount)}`,
      standing: doneOn ? `Done on ${date(doneOn)}` : arrival.status === 'reached' ? 'Reached' : due,
      isLate,
    };
  });
}

export function nextPayday({ paydays, goal }: Plan, today: IsoDate): IsoDate | undefined {
  const from = goal.start > today ? dateOfDay(dayNumber(goal.start) + 1) : today;
  return paydays && nextPaydays(paydays, from, 1)[0];
}

/** The next renewal that the scenario saves, whose money is a transfer like any other. */
export function nextRenewal(
  plan: Plan,
  { scenario, goals }: ScenarioForecast,
  { money, date, today }: Wording,
): string {
  const until = dateOfDay(dayNumber(today) + RENEWALS_AHEAD_DAYS);
  const servesAGoal = (day: IsoDate): boolean =>
    goals.some(
      ({ doneOn, deadline, arrival }) =>
        !doneOn && (day <= deadline || day <= (arrival.date ?? day)),
    );
  const next = datedTransfers(plan, scenario, today, until).find(
    ({ amount, date }) => amount > 0 && date > plan.goal.start && servesAGoal(date),
  );
  return next
    ? `Move ${money.short(next.amount)} on ${date(next.date)}, saved on ${nameOf(next)}.`
    : '';
}

/** What the person does now for each habit that the scenario changes. */
export function changesToKeep({ prices, habits }: Plan, { changes }: Scenario): string[] {
  return habits.flatMap((habit) => {
    const lines = changeOf(changes, habit.id);
    if (!lines) return [];
    const name = nameOf(itemOf(prices, habit));
    if (!lines.length) return `No ${name}`;
    const isSwapped = lines.every(({ item }) => item !== habit.item);
    return linesInWords(prices, lines) + (isSwapped ? `, instead of ${name}` : '');
  });
}

export function staleNote(plan: Plan, { date, today }: Wording): string {
  const known = latestCheckIn(plan)?.date ?? plan.goal.start;
  return dayNumber(today) - dayNumber(known) > STALE_AFTER_DAYS
    ? `Your last balance is from ${date(known)}. Enter a new one to see where you stand.`
    : '';
}
