import { dateOfDay } from '../../domain/calendar';
import { inDateOrder } from '../../domain/plan/goal-edits';
import { monthsInView } from '../../domain/forecast/months-in-view';
import type { MonthsInView } from '../../domain/forecast/months-in-view';
import { stepsOf } from '../../domain/forecast/steps';
import type { DatedStep } from '../../domain/forecast/steps';
import type { CheckIn, Plan } from '../../domain/plan/plan';
import type { DateFormat } from '../../format/date-format';
import type { Formats } from '../../format/formats';
import type { MoneyFormat } from '../../format/money-format';
import type { ShownWay } from './shown-way';

export type ChartedPlan = Omit<Plan, 'format' | 'version'>;

export interface ChartData {
  months: MonthsInView;
  ways: ShownWay[];
  /** The way whose goals and dated amounts are marked. */
  selected: ShownWay;
  steps: DatedStep[];
  /** The balances that are known, in order: the start's and each check-in's. Empty with no check-in. */
  history: CheckIn[];
  money: MoneyFormat;
  date: DateFormat;
}

export function chartData(plan: ChartedPlan, ways: ShownWay[], formats: Formats): ChartData {
  const selected = ways.find(({ isSelected }) => isSelected) ?? (ways[0] as ShownWay);
  const months = monthsInView(
    plan,
    ways.map(({ forecast }) => forecast),
  );
  const { start, alreadySaved } = plan.goal;
  const checkIns = inDateOrder(plan.checkIns).filter(
    ({ date, unconfirmed }) => date >= start && !unconfirmed,
  );
  const opening =
    checkIns[0] && checkIns[0].date > start ? [{ date: start, balance: alreadySaved }] : [];
  return {
    months,
    ways,
    selected,
    steps: stepsOf(plan, selected.forecast, dateOfDay(months.end(months.last))),
    history: [...opening, ...checkIns],
    money: formats.money(plan.currency),
    date: formats.date,
  };
}
