import say from '#messages/files';
import Papa from 'papaparse';
import { dateOfDay } from '../domain/calendar';
import type { IsoDate } from '../domain/calendar';
import { latestCheckIn } from '../domain/forecast/check-ins';
import { forecastFromNow, forecastScenario } from '../domain/forecast/forecast';
import type { ScenarioForecast } from '../domain/forecast/forecast';
import { monthsInView } from '../domain/forecast/months-in-view';
import { stepsOf } from '../domain/forecast/steps';
import { MAIN_GOAL, deadlineOf } from '../domain/plan/goals';
import type { Money, Plan } from '../domain/plan/plan';
import { round } from '../domain/round';
import type { MoneyFormat } from '../format/money-format';
import { wayName } from '../text/way-names';
import { spreadsheetText } from './spreadsheet-text';

type Row = string[];
type Cell = (forecast: ScenarioForecast) => string;

/**
 * Writes rows that have two labels and then one cell for each scenario. The headings of rows and
 * columns are the same in every language, because people's formulas look figures up by them.
 */
class Sheet {
  readonly unit: string;

  constructor(
    readonly plan: Plan,
    readonly forecasts: ScenarioForecast[],
    private readonly format: MoneyFormat,
    /** Follows the label of each figure. */
    private readonly suffix = '',
  ) {
    this.unit = plan.goal.inflationPercent
      ? say.csvTodaysMoney({ currency: format.currency })
      : format.currency;
  }

  number(value: number | null, places: number): string {
    return value?.toFixed(places).replace('.', this.format.marks.decimal) ?? '';
  }

  money(amount: Money | null): string {
    const { decimals } = this.format;
    return amount === null ? '' : this.number(round(amount) / 10 ** decimals, decimals);
  }

  row(labels: string[], cell: Cell): Row {
    return [...labels, ...this.forecasts.map(cell)];
  }

  heading(...labels: string[]): Row {
    return this.row(labels, ({ scenario }) =>
      spreadsheetText(scenario.name || wayName(this.plan, scenario)),
    );
  }

  figure(label: string, unit: string, cell: Cell): Row {
    return this.row([spreadsheetText(label + this.suffix), unit], cell);
  }

  amount(label: string, value: (forecast: ScenarioForecast) => Money | null): Row {
    return this.figure(label, this.unit, (forecast) => this.money(value(forecast)));
  }
}

function arrivalRows(sheet: Sheet): Row[] {
  return [
    sheet.figure('Status', '', (f) => f.arrival.status),
    sheet.figure('Goal date', say.csvDate(), (f) => f.arrival.date ?? ''),
  ];
}

function paceRows(sheet: Sheet): Row[] {
  return [
    sheet.amount('Needed per month', (f) => f.neededPerMonth),
    sheet.amount('Variance per month', (f) => f.variancePerMonth),
    sheet.amount('Balance at deadline', (f) => f.balanceAtDeadline),
    ...(sheet.plan.paydays ? [sheet.amount('Needed per payday', (f) => f.neededPerPayday)] : []),
  ];
}

function otherGoalRows(sheet: Sheet, withFacts: boolean): Row[] {
  return (sheet.forecasts[0]?.goals ?? []).flatMap(({ id, name, amount, deadline }, index) => {
    if (id === MAIN_GOAL) return [];
    const facts = [
      sheet.amount(`Goal: ${name}`, () => amount),
      sheet.figure(`Deadline: ${name}`, say.csvDate(), () => deadline),
    ];
    return [
      ...(withFacts ? facts : []),
      sheet.figure(`Status: ${name}`, '', (f) => f.goals[index]?.arrival.status ?? ''),
      sheet.figure(`Goal date: ${name}`, say.csvDate(), (f) => f.goals[index]?.arrival.date ?? ''),
    ];
  });
}

function comparisonRows(sheet: Sheet): Row[] {
  const { plan } = sheet;
  return [
    sheet.heading('Figure', 'Unit'),
    sheet.amount('Goal', () => plan.goal.amount),
    sheet.figure('Deadline', say.csvDate(), () => deadlineOf(plan)),
    ...arrivalRows(sheet),
    sheet.figure('Months to goal', say.csvMonths(), (f) => sheet.number(f.arrival.months, 1)),
    sheet.amount('Cost per week', (f) => f.costPerWeek),
    sheet.amount('Savings per week', (f) => f.savingsPerWeek),
    sheet.amount('Savings per month', (f) => f.savingsPerMonth),
    sheet.amount('Savings per year', (f) => f.savingsPerYear),
    ...paceRows(sheet),
    ...(plan.paydays ? [sheet.amount('Transfer per payday', (f) => f.transferPerPayday)] : []),
    sheet.figure('Room to slip', say.csvDaysAMonth(), (f) => String(f.roomToSlip ?? '')),
    sheet.amount('One-off cost', (f) => f.scenario.oneOffCost),
    sheet.figure('Payback', say.csvMonths(), (f) => sheet.number(f.paybackMonths, 1)),
    ...otherGoalRows(sheet, true),
  ];
}

/** One row for each event, renewal and goal that moves a balance, empty where a scenario has none. */
function datedRows(sheet: Sheet, until: IsoDate): Row[] {
  const rows = new Map<string, Row>();
  for (const [column, forecast] of sheet.forecasts.entries()) {
    for (const { date, source, id, name, amount } of stepsOf(sheet.plan, forecast, until)) {
      const key = JSON.stringify([date, source, id, name]);
      const label = spreadsheetText(say.csvDatedAmount({ source, name }));
      const row = rows.get(key) ?? sheet.row([label, date], () => '');
      row[2 + column] = sheet.money(amount);
      rows.set(key, row);
    }
  }
  const inDateOrder = [...rows.keys()].sort().map((key) => rows.get(key) as Row);
  return rows.size ? [sheet.heading('Money on a date', 'Date'), ...inDateOrder] : [];
}

function balanceRows(sheet: Sheet, heading: string, monthEnds: [number, IsoDate][]): Row[] {
  return [
    sheet.heading(heading, 'Date'),
    ...monthEnds.map(([month, date]) =>
      sheet.row([String(month), date], (f) => sheet.money(f.projection.balanceAt(month))),
    ),
  ];
}

/** The comparison, dated money and the monthly balances, with the locale's spreadsheet separators. */
export function forecastCsv(plan: Plan, format: MoneyFormat): string {
  const { scenarios } = plan;
  const checkIn = latestCheckIn(plan);
  const planned = new Sheet(
    plan,
    scenarios.map((each) => forecastScenario(plan, each)),
    format,
  );
  const now = new Sheet(
    plan,
    scenarios.map((each) => forecastFromNow(plan, each)),
    format,
    ' (from now)',
  );
  const { last, end } = monthsInView(plan, [...planned.forecasts, ...now.forecasts]);
  const monthEnds = Array.from({ length: last + 1 }, (_, month): [number, IsoDate] => [
    month,
    dateOfDay(end(month)),
  ]);

  const nowRows = checkIn
    ? [
        now.row(['Latest check-in', say.csvDate()], () => checkIn.date),
        now.row(['Balance at latest check-in', now.unit], () => now.money(checkIn.balance)),
        ...arrivalRows(now),
        ...paceRows(now),
        ...otherGoalRows(now, false),
      ]
    : [];
  const tables = [
    [...comparisonRows(planned), ...nowRows],
    datedRows(planned, dateOfDay(end(last))),
    checkIn
      ? balanceRows(
          now,
          'Month (from now)',
          monthEnds.filter(([, date]) => date >= checkIn.date),
        )
      : [],
    balanceRows(planned, 'Month', monthEnds),
  ];
  const rows = tables
    .filter((table) => table.length)
    .flatMap((table, index) => (index ? [[], ...table] : table));
  // Without the byte-order mark, Excel reads UTF-8 as a legacy code page.
  return `\uFEFF${Papa.unparse(rows, { delimiter: format.marks.decimal === ',' ? ';' : ',' })}\r\n`;
}
