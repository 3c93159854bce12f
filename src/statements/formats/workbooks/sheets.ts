import { countWhere } from '../../common/counting';
import { textOf } from '../../common/cell-text';
import { fold } from '../../common/fold';
import type { Guesses, Options } from '../../common/guesses';
import { ranked } from '../../common/ranking';
import type { Row } from '../../common/transaction';
import { readCsv } from '../csv';
import { HEAD_ROWS, looksLikeTransaction } from '../grid';
import type { Grid } from '../grid';

export interface Sheet {
  name: string;
  isHidden: boolean;
  rows: Row[];
}

const NOT_BOOKED = /pending|upcoming|schedul|vorgemerkt|reserv|en attente|pendiente/;
const SAMPLE_ROWS = 500;

/** A number in the one spelling that cannot be misread: 1.25 stays, and 1.255 becomes 1.2550. */
export function plainNumber(text: string): string {
  // A spreadsheet stores 3.9 as 3.8999999999999999.
  const value = text.length > 15 || /e/i.test(text) ? Number(Number(text).toPrecision(15)) : NaN;
  const plain = Number.isNaN(value) ? text : `${Number(value.toFixed(8))}`;
  return /\.\d{3}$/.test(plain) ? `${plain}0` : plain;
}

/** A sheet of rates or daily balances has dates and numbers too, but no variety of names. */
function describe(sheet: Sheet): Sheet & { weight: number; header: string } {
  const found = sheet.rows.slice(0, SAMPLE_ROWS).filter(looksLikeTransaction);
  const names = new Set(found.map((row) => textOf(row).replace(/\P{L}/gu, '')));
  const above = sheet.rows.slice(0, HEAD_ROWS).findLast((row) => {
    const isWords = row.cells.every((cell) => !/^\P{L}*\d/u.test(cell));
    return isWords && countWhere(row.cells, Boolean) > 2 && row.line < (found.at(-1)?.line ?? 0);
  });
  const isAside = sheet.isHidden || NOT_BOOKED.test(fold(sheet.name));
  const weight = found.length * Math.min(names.size, 4) ** 2 * (isAside ? 0.001 : 1);
  return { ...sheet, weight, header: above && !isAside ? textOf(above) : '' };
}

/** Picks the sheet that holds the transactions, with any that continue it under the same header. */
export function settleSheets(sheets: Sheet[], guesses: Guesses): Grid {
  const all = sheets.filter(({ rows }) => rows.length).map(describe);
  const [best] = ranked(all, ({ weight }) => weight);
  if (!best) return { rows: [] };
  const bestRows = new Set(all.length > 1 ? best.rows.map(textOf) : []);
  // A sheet that only sorts or filters the main one adds nothing to it.
  const fresh = all.filter(
    (sheet) =>
      sheet === best ||
      sheet.rows
        .slice(0, SAMPLE_ROWS)
        .some((row) => !bestRows.has(textOf(row)) && looksLikeTransaction(row)),
  );
  const alike = fresh.filter(
    (sheet) => sheet === best || (best.header && sheet.header === best.header),
  );
  const options: Options = all.map(({ name }, index) => [index, name]);
  if (alike.length > 1) options.push(['alike', alike.map(({ name }) => name).join(' + ')]);
  const value = guesses.settle(
    'sheet',
    { code: 'sheet' },
    alike.length > 1 ? 'alike' : all.indexOf(best),
    options,
  );
  const chosen = value === 'alike' ? alike : all.filter((_, index) => `${index}` === value);

  const rows = chosen.flatMap((sheet) => sheet.rows);
  // A CSV file that was opened with the wrong separator has each line in the first column.
  if (rows.every(({ cells }) => cells.length === 1)) {
    return readCsv(rows.map(textOf).join('\n'), guesses);
  }
  const unread = fresh.filter(
    (sheet) => !chosen.includes(sheet) && sheet.header && sheet.weight > 20,
  );
  return { rows, warnings: unread.map(({ name }) => ({ code: 'unreadSheet', name })) };
}
