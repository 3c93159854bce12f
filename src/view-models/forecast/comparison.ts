import say from '#messages/figures';
import { isOnTime } from '../../domain/forecast/arrival';
import type { Status } from '../../domain/forecast/arrival';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Money, OtherGoal } from '../../domain/plan/plan';
import type { DateFormat } from '../../format/date-format';
import type { MoneyFormat } from '../../format/money-format';
import { nameOf } from '../../text/words';
import type { Figure } from '../common/figure';

export interface ComparisonRow {
  name: string;
  label: string;
  /** The id of the further goal that the row is about. */
  goal?: string;
  /** Whether the figure changes with a check-in, and so is given both from now and as first planned. */
  movesOn?: boolean;
  isFromNow?: boolean;
  figure(forecast: ScenarioForecast, money: MoneyFormat, date: DateFormat): Figure | string;
  /** A word beside the figure. */
  remark?(forecast: ScenarioForecast): string;
}

export interface ComparedPlan {
  hasCheckIn: boolean;
  hasPaydays: boolean;
  /** Empty while the main goal is the only one. */
  mainGoalName: string;
  moreGoals: Pick<OtherGoal, 'id' | 'name'>[];
}

function statusInWords(status: Status): string {
  return { reached: say.reached, 'on-time': say.onTime, late: say.late, never: say.never }[
    status
  ]();
}

function oneDecimal(value: number, { marks }: MoneyFormat): string {
  return value.toFixed(1).replace('.', marks.decimal);
}

function moneyRow(
  name: string,
  label: string,
  amountOf: (forecast: ScenarioForecast) => Money | null,
): ComparisonRow {
  const figure: ComparisonRow['figure'] = (forecast, money) => {
    const amount = amountOf(forecast);
    return amount === null ? say.noTimeLeft() : money.exact(amount);
  };
  return { name, label, figure };
}

function dateRow(name: string, label: string, goal?: string): ComparisonRow {
  const arrivalIn = (forecast: ScenarioForecast): ScenarioForecast['arrival'] =>
    (forecast.goals.find(({ id }) => id === goal) ?? forecast).arrival;
  return {
    name,
    label,
    goal,
    figure(forecast, _, format) {
      const { date } = arrivalIn(forecast);
      return date ? { text: format(date), date } : say.never();
    },
    remark(forecast) {
      const { status } = arrivalIn(forecast);
      return forecast.goals.length > 1 && status !== 'never' ? statusInWords(status) : '';
    },
  };
}

const statusRow = (): ComparisonRow => ({
  name: 'status',
  label: say.status(),
  figure: ({ arrival: { status } }) => ({ text: statusInWords(status), status }),
});

const goalsMetRow = (): ComparisonRow => ({
  name: 'goals-on-time',
  label: say.goalsOnTime(),
  figure: ({ goals }) =>
    say.someOf({
      count: goals.filter(({ arrival }) => isOnTime(arrival.status)).length,
      total: goals.length,
    }),
});

const MONTHS_TO_GOAL = 'months-to-goal';

const monthsRow = (): ComparisonRow => ({
  name: MONTHS_TO_GOAL,
  label: say.monthsToGoal(),
  figure: ({ arrival: { months } }, money) =>
    months === null ? say.never() : oneDecimal(months, money),
});

const paybackRow = (): ComparisonRow => ({
  name: 'payback',
  label: say.payback(),
  figure({ paybackMonths, scenario }) {
    if (paybackMonths === null) return scenario.oneOffCost ? say.never() : say.noCost();
    return paybackMonths < 0.1
      ? say.fewDays()
      : say.months({ count: Number(paybackMonths.toFixed(1)) });
  },
});

const slipRow = (): ComparisonRow => ({
  name: 'room-to-slip',
  label: say.slip(),
  figure({ roomToSlip }) {
    if (roomToSlip === 'all') return say.changeNotNeeded();
    return roomToSlip ? say.slipDays({ count: roomToSlip }) : say.noSlip();
  },
});

function rowsAsPlanned({ hasPaydays, mainGoalName, moreGoals }: ComparedPlan): ComparisonRow[] {
  const moving = (row: ComparisonRow): ComparisonRow => ({ ...row, movesOn: true });
  const paydayRows = [
    moneyRow('transfer-per-payday', say.transfer(), (f) => f.transferPerPayday),
    moving(moneyRow('needed-per-payday', say.neededEachPayday(), (f) => f.neededPerPayday)),
  ];
  return [
    ...[
      statusRow(),
      ...(moreGoals.length ? [goalsMetRow()] : []),
      dateRow('goal-date', mainGoalName || say.goalDate()),
      ...moreGoals.map((goal) => dateRow('other-goal-date', nameOf(goal), goal.id)),
      monthsRow(),
    ].map(moving),
    moneyRow('savings-per-month', say.savingsPerMonth(), (f) => f.savingsPerMonth),
    ...(hasPaydays ? paydayRows : []),
    ...[
      moneyRow('needed-per-month', say.neededPerMonth(), (f) => f.neededPerMonth),
      moneyRow('variance-per-month', say.variance(), (f) => f.variancePerMonth),
      moneyRow('balance-at-deadline', say.balanceAtDeadline(), (f) => f.balanceAtDeadline),
      slipRow(),
    ].map(moving),
    paybackRow(),
    moneyRow('cost-per-week', say.costPerWeek(), (f) => f.costPerWeek),
    moneyRow('savings-per-week', say.savingsPerWeek(), (f) => f.savingsPerWeek),
    moneyRow('savings-per-year', say.savingsPerYear(), (f) => f.savingsPerYear),
  ];
}

/** With a check-in, the figures from now take the lead, and those first planned come after. */
export function comparisonRows(plan: ComparedPlan): ComparisonRow[] {
  const rows = rowsAsPlanned(plan);
  if (!plan.hasCheckIn) return rows;
  return [
    ...rows
      .filter(({ name }) => name !== MONTHS_TO_GOAL)
      .map((row) => (row.movesOn ? { ...row, name: `now-${row.name}`, isFromNow: true } : row)),
    ...rows
      .filter(({ movesOn }) => movesOn)
      .map((row) => ({ ...row, label: say.asPlanned({ figure: row.label }) })),
  ];
}
