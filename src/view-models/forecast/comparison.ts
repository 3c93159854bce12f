import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Status } from '../../domain/forecast/arrival';
import type { DateFormat } from '../../text/date-format';
import type { MoneyFormat } from '../../text/money-format';
import { count } from '../../text/words';
import type { Figure } from '../common/figure';
import { oneDecimal } from './verdict';

export interface ComparisonRow {
  name: string;
  label: string;
  /** Shown before "all figures" are asked for. */
  isKey(forecasts: ScenarioForecast[]): boolean;
  figure(forecast: ScenarioForecast, money: MoneyFormat, date: DateFormat): Figure | string;
}

type MoneyKey = Extract<
  keyof ScenarioForecast,
  `${string}Per${'Week' | 'Month' | 'Year'}` | 'balanceAtDeadline'
>;

const STATUS_WORDS: Record<Status, string> = {
  reached: 'Reached',
  'on-time': 'On time',
  late: 'Late',
  never: 'Never',
};

const always = (): boolean => true;
const onRequest = (): boolean => false;

function moneyRow(name: string, label: string, key: MoneyKey, isKey = onRequest): ComparisonRow {
  return {
    name,
    label,
    isKey,
    figure: (forecast, money) => (forecast[key] === null ? 'None' : money.exact(forecast[key])),
  };
}

export const COMPARISON_ROWS: ComparisonRow[] = [
  {
    name: 'status',
    label: 'Status',
    isKey: (forecasts) => forecasts.length > 1,
    figure: ({ arrival: { status } }) => ({ text: STATUS_WORDS[status], status }),
  },
  moneyRow('savings-per-month', 'Savings per month', 'savingsPerMonth', always),
  moneyRow('variance-per-month', 'Variance against the target', 'variancePerMonth', always),
  {
    name: 'months-to-goal',
    label: 'Months to goal',
    isKey: always,
    figure: ({ arrival: { months } }, money) =>
      months === null ? 'Never' : oneDecimal(months, money),
  },
  {
    name: 'goal-date',
    label: 'Goal date',
    isKey: always,
    figure: ({ arrival: { date } }, _, format) => (date ? { text: format(date), date } : 'Never'),
  },
  {
    name: 'payback',
    label: 'One-off cost paid back in',
    isKey: (forecasts) => forecasts.some(({ scenario }) => scenario.oneOffCost > 0),
    figure({ paybackMonths, scenario }, money) {
      if (paybackMonths === null) return scenario.oneOffCost ? 'Never' : 'No cost';
      return paybackMonths < 0.1 ? 'A few days' : `${oneDecimal(paybackMonths, money)} months`;
    },
  },
  {
    name: 'room-to-slip',
    label: 'Room to slip',
    isKey: (forecasts) => forecasts.some(({ roomToSlip }) => roomToSlip),
    figure({ roomToSlip }) {
      if (roomToSlip === 'all') return 'Change not needed';
      return roomToSlip ? `${count(roomToSlip, 'day')} a month` : 'None';
    },
  },
  moneyRow('needed-per-month', 'Needed per month', 'neededPerMonth'),
  moneyRow('balance-at-deadline', 'Balance at the deadline', 'balanceAtDeadline'),
  moneyRow('cost-per-week', 'Cost per week', 'costPerWeek'),
  moneyRow('savings-per-week', 'Savings per week', 'savingsPerWeek'),
  moneyRow('savings-per-year', 'Savings per year', 'savingsPerYear'),
];
