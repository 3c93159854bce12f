import { cleanCell } from '../table/table';
import type { Row, Table } from '../table/table';

/** A record's own total is read, so the lines that split it are not counted again. */
export function qifTable(text: string): Table {
  const rows: Row[] = [];
  let fields: Record<string, string> = {};
  let [start, inTransactions] = [0, true];
  `${text}\n^`.split('\n').forEach((raw, index) => {
    const entry = raw.trim();
    const code = entry.charAt(0).toUpperCase();
    // Lists of accounts, categories and memorised payees use the same letters for other things.
    if (/^!(type|account)/i.test(entry)) inTransactions = /:\s*(bank|cash|ccard|oth)/i.test(entry);
    else if (code === '^') {
      const { D = '', P = '', M = '', U = '', T = U } = fields;
      // Quicken writes 2006 as "' 6".
      const date = D.replace(/' ?(\d\d?)$/, (_, year) => `/${2000 + Number(year)}`);
      if (inTransactions && (D || T)) rows.push({ line: start, cells: [date, P, M, T] });
      [fields, start] = [{}, 0];
    } else if (code) {
      start ||= index + 1;
      fields[code] ??= cleanCell(entry.slice(1));
    }
  });
  return { names: ['Date', 'Payee', 'Memo', 'Amount'], above: [], rows, signed: true };
}
