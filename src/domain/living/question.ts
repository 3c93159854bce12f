import type { IsoDate } from '../calendar';
import type { GoalForecast, ScenarioForecast } from '../forecast/forecast';
import type { Money, Plan } from '../plan/plan';
import { unexplainedDrop } from './drop';
import { dueTransfers } from './due-transfers';
import type { DueTransfers } from './due-transfers';
import { earlyTransfer } from './early-transfer';
import type { EarlyTransfer } from './early-transfer';

/** The one thing that a followed plan needs to be told. */
export type Question =
  | { kind: 'none' | 'finished' }
  | { kind: 'due'; due: DueTransfers }
  | { kind: 'drop'; amount: Money }
  | { kind: 'early'; early: EarlyTransfer }
  | { kind: 'reached' | 'overdue'; goal: GoalForecast };

/** What the person has shown or said, of which the plan keeps no trace. */
export interface Told {
  /** How far a balance fell when it replaced one of the same day. */
  drop?: Money;
  /** That a surplus is no early transfer. */
  isExtra?: boolean;
}

export function openGoals({ goals }: ScenarioForecast): GoalForecast[] {
  return goals.filter(({ doneOn }) => !doneOn);
}

/** Whether an open goal's deadline has gone by without the money being known to be there. */
export function isOverdue({ doneOn, deadline, arrival }: GoalForecast, today: IsoDate): boolean {
  return !doneOn && deadline < today && arrival.status !== 'reached';
}

/** Doubts about the balance come first, since what is said of a goal depends on it. */
export function questionOf(
  plan: Plan,
  forecast: ScenarioForecast,
  today: IsoDate,
  told: Told = {},
): Question {
  const open = openGoals(forecast);
  const [first] = open;
  if (!first) return { kind: 'finished' };
  const due = dueTransfers(plan, today, forecast);
  if (due) return { kind: 'due', due };
  const amount = told.drop ?? unexplainedDrop(plan);
  if (amount) return { kind: 'drop', amount };
  const early = forecast.worstStatus !== 'reached' && !told.isExtra && earlyTransfer(plan, today);
  if (early) return { kind: 'early', early };
  if (first.arrival.status === 'reached') return { kind: 'reached', goal: first };
  return isOverdue(first, today) ? { kind: 'overdue', goal: first } : { kind: 'none' };
}
