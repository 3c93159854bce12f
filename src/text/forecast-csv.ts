import Papa from 'papaparse';
import { dateOfDay } from '../domain/calendar';
import { deadlineOf, forecastScenario } from '../domain/forecast/forecast';
import { monthsInView } from '../domain/forecast/months-in-view';
import type { ScenarioForecast } from '../domain/forecast/forecast';
import type { Money, Plan } from '../domain/plan/plan';
import { round } from '../domain/round';
import type { MoneyFormat } from './money-format';

/** A spreadsheet would run these as formulas, or turn them into numbers or dates. */
const NOT_KEPT_AS_TEXT = /^\s*[=+\-@]|^[\t\r]|^[\d\s.,:/%$()e+-]+$|^(true|false)$/i;

function asText(name: string): string {
  return NOT_KEPT_AS_TEXT.test(name.normalize('NFKC')) ? `'${name}` : name;
}

/** The comparison, then the monthly balances, with the separators that the locale's spreadsheets use. */
export function forecastCsv(plan: Plan, { decimals, marks, currency }: MoneyFormat): string {
  const forecasts = plan.scenarios.map((scenario) => forecastScenario(plan, scenario));
  const number = (value: number | null, places: number): string =>
    value?.toFixed(places).replace('.', marks.decimal) ?? '';
  const money = (amount: Money): string => number(round(amount) / 10 ** decimals, decimals);
  const row = (labels: string[], cell: (forecast: ScenarioForecast) => string): string[] => [
    ...labels,
    ...forecasts.map(cell),
  ];
  const nameOf = ({ scenario }: ScenarioForecast): string => asText(scenario.name);
  const unit = plan.goal.inflationPercent ? `${currency} today` : currency;

  const comparison = [
    row(['Figure', 'Unit'], nameOf),
    row(['Goal', unit], () => money(plan.goal.amount)),
    row(['Deadline', 'date'], () => deadlineOf(plan)),
    row(['Status', ''], (f) => f.arrival.status),
    row(['Goal date', 'date'], (f) => f.arrival.date ?? ''),
    row(['Months to goal', 'months'], (f) => number(f.arrival.months, 1)),
    row(['Cost per week', unit], (f) => money(f.costPerWeek)),
    row(['Savings per week', unit], (f) => money(f.savingsPerWeek)),
    row(['Savings per month', unit], (f) => money(f.savingsPerMonth)),
    row(['Savings per year', unit], (f) => money(f.savingsPerYear)),
    row(['Needed per month', unit], (f) => money(f.neededPerMonth)),
    row(['Variance per month', unit], (f) => money(f.variancePerMonth)),
    row(['Balance at deadline', unit], (f) => money(f.balanceAtDeadline)),
    row(['Room to slip', 'days a month'], (f) => String(f.roomToSlip ?? '')),
    row(['One-off cost', unit], (f) => money(f.scenario.oneOffCost)),
    row(['Payback', 'months'], (f) => number(f.paybackMonths, 1)),
  ];
  const { last, end } = monthsInView(plan, forecasts);
  const balances = Array.from({ length: last + 1 }, (_, month) =>
    row([String(month), dateOfDay(end(month))], (f) =>
      money(f.projection.balanceAt(month, f.deposit)),
    ),
  );
  const rows = [...comparison, [], row(['Month', 'Date'], nameOf), ...balances];
  // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
  return `\uFEFF${Papa.unparse(rows, { delimiter: marks.decimal === ',' ? ';' : ',' })}\r\n`;
}
