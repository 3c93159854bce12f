import { isOnTime } from '../../domain/forecast/arrival';
import type { Status } from '../../domain/forecast/arrival';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Money, OtherGoal } from '../../domain/plan/plan';
import type { DateFormat } from '../../format/date-format';
import type { MoneyFormat } from '../../format/money-format';
import { oneDecimal } from '../../text/verdict';
import { count, nameOf } from '../../text/words';
import type { Figure } from '../common/figure';

export interface ComparisonRow {
  name: string;
  label: string;
  /** The id of the further goal that the row is about. */
  goal?: string;
  /** Whether the figure changes with a check-in, and so is given both from now and as first planned. */
  movesOn?: boolean;
  isFromNow?: boolean;
  /** Shown before "all figures" are asked for. */
  isKey(forecasts: ScenarioForecast[]): boolean;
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

const STATUS_WORDS: Record<Status, string> = {
  reached: 'Reached',
  'on-time': 'On time',
  late: 'Late',
  never: 'Never',
};

const always = (): boolean => true;
const onRequest = (): boolean => false;

/** More dates than this bury the comparison, so a count of the goals stands in for them. */
const MOST_DATES = 9;
const hasManyDates = (forecasts: ScenarioForecast[]): boolean =>
  forecasts.length > 1 && forecasts.flatMap(({ goals }) => goals).length > MOST_DATES;

function moneyRow(
  name: string,
  label: string,
  amountOf: (forecast: ScenarioForecast) => Money | null,
  isKey: ComparisonRow['isKey'] = onRequest,
): ComparisonRow {
  const figure: ComparisonRow['figure'] = (forecast, money) => {
    const amount = amountOf(forecast);
    return amount === null ? 'No time left' : money.exact(amount);
  };
  return { name, label, isKey, figure };
}

function dateRow(name: string, label: string, goal?: string): ComparisonRow {
  const arrivalIn = (forecast: ScenarioForecast): ScenarioForecast['arrival'] =>
    (forecast.goals.find(({ id }) => id === goal) ?? forecast).arrival;
  return {
    name,
    label,
    goal,
    isKey: (forecasts) => !hasManyDates(forecasts),
    figure(forecast, _, format) {
      const { date } = arrivalIn(forecast);
      return date ? { text: format(date), date } : 'Never';
    },
    remark(forecast) {
      const { status } = arrivalIn(forecast);
      return forecast.goals.length > 1 && status !== 'never' ? STATUS_WORDS[status] : '';
    },
  };
}

const STATUS: ComparisonRow = {
  name: 'status',
  label: 'Status',
  isKey: (forecasts) => forecasts.length > 1 && forecasts[0]?.goals.length === 1,
  figure: ({ arrival: { status } }) => ({ text: STATUS_WORDS[status], status }),
};

const GOALS_MET: ComparisonRow = {
  name: 'goals-on-time',
  label: 'Goals on time',
  isKey: hasManyDates,
  figure: ({ goals }) =>
    `${goals.filter(({ arrival }) => isOnTime(arrival.status)).length} of ${goals.length}`,
};

const MONTHS: ComparisonRow = {
  name: 'months-to-goal',
  label: 'Months to goal',
  isKey: onRequest,
  figure: ({ arrival: { months } }, money) =>
    months === null ? 'Never' : oneDecimal(months, money),
};

const PAYBACK: ComparisonRow = {
  name: 'payback',
  label: 'One-off cost paid back in',
  isKey: (forecasts) => forecasts.some(({ scenario }) => scenario.oneOffCost > 0),
  figure({ paybackMonths, scenario }, money) {
    if (paybackMonths === null) return scenario.oneOffCost ? 'Never' : 'No cost';
    return paybackMonths < 0.1 ? 'A few days' : `${oneDecimal(paybackMonths, money)} months`;
  },
};

const SLIP: ComparisonRow = {
  name: 'room-to-slip',
  label: 'You could slip',
  isKey: (forecasts) => forecasts.some(({ roomToSlip }) => roomToSlip),
  figure({ roomToSlip }) {
    if (roomToSlip === 'all') return 'Change not needed';
    return roomToSlip ? `${count(roomToSlip, 'day')} a month` : 'Not at all';
  },
};

function rowsAsPlanned({ hasPaydays, mainGoalName, moreGoals }: ComparedPlan): ComparisonRow[] {
  const moving = (row: ComparisonRow): ComparisonRow => ({ ...row, movesOn: true });
  const paydayRows = [
    moneyRow('transfer-per-payday', 'Move each payday', (f) => f.transferPerPayday, always),
    moving(moneyRow('needed-per-payday', 'Needed each payday', (f) => f.neededPerPayday, always)),
  ];
  return [
    moving(STATUS),
    moneyRow('savings-per-month', 'Savings per month', (f) => f.savingsPerMonth, always),
    ...(hasPaydays ? paydayRows : []),
    ...[
      moneyRow(
        'variance-per-month',
        'Spare or short each month',
        (f) => f.variancePerMonth,
        () => !hasPaydays,
      ),
      MONTHS,
      ...(moreGoals.length ? [GOALS_MET] : []),
      dateRow('goal-date', mainGoalName || 'Goal date'),
      ...moreGoals.map((goal) => dateRow('other-goal-date', nameOf(goal), goal.id)),
      SLIP,
      moneyRow('needed-per-month', 'Needed per month', (f) => f.neededPerMonth),
      moneyRow('balance-at-deadline', 'Balance at the deadline', (f) => f.balanceAtDeadline),
    ].map(moving),
    PAYBACK,
    moneyRow('cost-per-week', 'Cost per week', (f) => f.costPerWeek),
    moneyRow('savings-per-week', 'Savings per week', (f) => f.savingsPerWeek),
    moneyRow('savings-per-year', 'Savings per year', (f) => f.savingsPerYear),
  ];
}

/** With a check-in, the figures from now take the lead, and those first planned fold away. */
export function comparisonRows(plan: ComparedPlan): ComparisonRow[] {
  const rows = rowsAsPlanned(plan);
  if (!plan.hasCheckIn) return rows;
  return [
    ...rows
      .filter(({ name }) => name !== MONTHS.name)
      .map((row) => (row.movesOn ? { ...row, name: `now-${row.name}`, isFromNow: true } : row)),
    ...rows
      .filter(({ movesOn }) => movesOn)
      .map((row) => ({ ...row, label: `${row.label}, as first planned`, isKey: onRequest })),
  ];
}
