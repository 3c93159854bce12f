import { group } from 'd3-array';
import { decimalsOf } from '../../domain/plan/currency';
import { settleSpending } from '../direction/settle-spending';
import { settleDecimalMark } from '../fields/decimal-mark';
import { choosePayees } from '../fields/payee';
import type { Grid } from '../formats/grid';
import type { Guesses } from '../common/guesses';
import { entryAt } from '../common/reading';
import type { Entry, Reading, Section } from '../common/reading';
import { Refusal } from '../common/refusal';
import { settleAmountColumns } from './amount-column';
import { settleStatus } from './booking';
import { checkRunningBalance } from './check-running-balance';
import { cellOf, columnsOf, sampleOf } from './columns';
import type { Column } from './columns';
import { currenciesOf } from './currencies';
import { settleDates } from './date-column';
import { settleTextColumns } from './description-column';
import { entriesOf } from './entries';
import { completeDates } from './full-dates';
import { mendDescriptions, mendNumbers } from './mend-rows';
import { findRunningBalance } from './running-balance';
import { settleScale } from './scale';
import { checkStatedBalances, matchesPrintedTotal } from './stated-balances';
import { settleHeader } from './table';

/** A column with more different values than this holds names, not labels. */
const MOST_LABELS = 8;

/** Two exports have one layout if they agree in their headers and in how a date is punctuated. */
function layoutOf({ separator = '' }: Grid, columns: Column[]): string {
  const date = columns.find(({ kind }) => kind === 'date')?.values[0]?.replace(/[\p{L}\d]/gu, '');
  const parts = columns.map(({ name, kind }) => name || (/date|text/.test(kind) ? kind : ''));
  return [separator, date, ...parts].join('\n');
}

function sectionsOf(entries: Entry[], account: Column | undefined): Section[] {
  if (!account) return [{ account: null, statedDays: [], entries }];
  const parts = group(entries, ({ source }) => cellOf(source, account));
  return [...parts].map(([name, part]) => ({ account: name, statedDays: [], entries: part }));
}

/** Works out what the columns of a bare table mean, and reads its rows by them. */
export function readTable(grid: Grid, planCurrency: string, guesses: Guesses): Reading {
  const table = settleHeader(grid, guesses);
  const { names, above, rows } = table;
  if (grid.separator === ',') mendNumbers(rows, names.length);
  completeDates(table, guesses);
  const sample = sampleOf(table);
  const all = columnsOf(names, sample);
  const dates = settleDates(table, all, guesses);
  if (!dates) throw new Refusal({ code: 'noDates' });

  const columns = all.filter((column) => column !== dates.column);
  const days = sample.map(dates.dayOf);
  const running = findRunningBalance(columns, days);
  const amounts = settleAmountColumns({ columns, sample, days, running, planCurrency }, guesses);
  if (!amounts) throw new Refusal({ code: 'noAmounts' });
  const { amount, moneyIn, isPaired } = amounts;
  const texts = settleTextColumns(columns, amount, rows, guesses);
  const others = columns.filter((column) => ![amount, moneyIn, texts.payee].includes(column));
  const labels = others.filter(
    ({ kind, values }) => /text|empty/.test(kind) && values.length <= MOST_LABELS,
  );
  if (grid.separator) mendDescriptions(rows, amount, texts.payee);

  const order = running?.movedBy.length ? running.order : undefined;
  const hasProof = !!order && (running?.column.filled ?? 0) > sample.length * 0.7;
  const status = settleStatus([...others, dates.column], { rows, dates, hasProof }, guesses);
  const currencies = currenciesOf(amount, columns, above);
  const code =
    currencies.length === 1 ? (currencies.find((text) => /\w/.test(text)) ?? null) : null;
  const mark = settleDecimalMark(
    rows.map((row) => cellOf(row, amount)),
    [moneyIn, running?.column].flatMap((column) => column?.values ?? []),
    decimalsOf(code ?? planCurrency),
    guesses,
  );
  const figures = moneyIn ? [amount, moneyIn] : [amount];
  const scale = settleScale(figures, order && running?.column, code ?? planCurrency, guesses);
  const layout = { ...amounts, ...texts, dates, status, mark, scale };
  const entries = entriesOf(table, { ...layout, balance: running?.column, currency: code });

  if (!isPaired) {
    const booked = entries.filter(({ value, reason }) => value && !reason);
    const isSpending = settleSpending({ entries: booked, amount, labels, order }, guesses);
    for (const entry of entries) entry.value = Math.abs(entry.value) * (isSpending(entry) ? -1 : 1);
  }
  const evidence = { columns: others, labels, mark, isStatusChosen: status.isChosen };
  const proof = running && checkRunningBalance(entries, { ...evidence, running }, guesses);
  const balance = proof?.check ?? checkStatedBalances(entries, above, mark);
  // A column that the person picked is used as it is.
  if (!guesses.isChosen('description')) choosePayees(entries);

  const title = above.map((row) => entryAt(row, { reason: 'aboveTable' }));
  return {
    sections: [...sectionsOf(title, undefined), ...sectionsOf(entries, proof?.account)],
    currencies,
    balance,
    matchesPrintedTotal: matchesPrintedTotal(entries, above, mark),
    warnings: [...(grid.warnings ?? []), ...(texts.payee ? [] : [{ code: 'noNames' } as const])],
    layout: layoutOf(grid, all),
  };
}
