import { compareDates, dateOfDay, dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { goalsOf } from '../plan/goals';
import type { DueGoal, GoalId } from '../plan/goals';
import type { Money, Scenario } from '../plan/plan';
import { itemOf } from '../plan/price-list';
import { changeOf } from '../plan/scenario-lines';
import { periodCost } from './cost';
import { renewalsSaved } from './dated-amounts';
import { depositUnder, paymentOf } from './forecast';
import type { ForecastInput, ScenarioForecast } from './forecast';
import { paydaysBetween } from './paydays';

/** A dated amount with where it comes from, so that the page can label it. */
export interface DatedStep {
  date: IsoDate;
  /** Positive into the pot. */
  amount: Money;
  source: 'event' | 'renewal' | 'goal';
  /** The id of the event, the habit or the goal. */
  id: GoalId;
  name: string;
}

export interface DatedTransfer extends DatedStep {
  id: string;
  /** Whether the whole payment is saved, and not only a part of it. */
  cancelled: boolean;
}

const byDate = (a: DatedStep, b: DatedStep): number => compareDates(a.date, b.date);

function eventSteps({ events = [] }: ForecastInput): DatedStep[] {
  return events.map(({ id, name, date, amount }) => ({ date, amount, source: 'event', id, name }));
}

function goalStep({ id, name, amount, deadline, doneOn }: DueGoal): DatedStep {
  return { date: doneOn ?? deadline, amount: -amount, source: 'goal', id, name };
}

/** What a scenario saves on renewal dates, or pays on new ones, between two dates that both count. */
export function datedTransfers(
  { prices, habits }: Pick<ForecastInput, 'prices' | 'habits'>,
  { changes }: Pick<Scenario, 'changes'>,
  from: IsoDate,
  until: IsoDate,
): DatedTransfer[] {
  const span = { first: dayNumber(from), last: dayNumber(until) };
  return habits
    .flatMap((habit) => {
      const lines = changeOf(changes, habit.id);
      if (!lines) return [];
      const added = lines.find(({ renews }) => renews) ?? habit;
      return renewalsSaved(prices, habit, lines, span).map(({ day, amount }): DatedTransfer => ({
        date: dateOfDay(day),
        amount,
        source: 'renewal',
        id: habit.id,
        name: itemOf(prices, amount > 0 ? habit : added).name,
        cancelled: amount === periodCost(prices, habit),
      }));
    })
    .sort(byDate);
}

/** The dated amounts that move a forecast's projection up to a date, in order. */
export function stepsOf(
  plan: ForecastInput,
  forecast: ScenarioForecast,
  until: IsoDate,
): DatedStep[] {
  const { goals, scenario, openingDate } = forecast;
  const lastOpen = goals.findLast(({ doneOn }) => !doneOn);
  return [
    ...eventSteps(plan),
    ...datedTransfers(plan, scenario, openingDate, until),
    ...goals.filter((goal) => goal !== lastOpen).map(goalStep),
  ]
    .filter(({ date }) => date > openingDate && date <= until)
    .sort(byDate);
}

/** What a check-in on a date should already hold. Nothing falls on or before the start. */
export function whatFallsOn(
  plan: ForecastInput,
  scenario: Scenario | undefined,
  date: IsoDate,
): { transfer: Money | null; steps: DatedStep[] } {
  if (date <= plan.goal.start) return { transfer: null, steps: [] };
  const changes = scenario?.changes ?? {};
  const day = dayNumber(date);
  const paydays = plan.paydays ? paydaysBetween(plan.paydays, day, day).length : 0;
  const steps = [
    ...eventSteps(plan),
    ...datedTransfers(plan, { changes }, date, date),
    ...goalsOf(plan)
      .filter(({ doneOn }) => !doneOn)
      .map(goalStep),
  ];
  return {
    transfer: paydays ? paydays * paymentOf(plan, depositUnder(plan, changes)) : null,
    steps: steps.filter((step) => step.date === date),
  };
}
