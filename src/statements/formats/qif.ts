import { readEitherWay } from '../fields/amounts';
import { typeInWords } from '../fields/bank-words';
import { cleanCell } from '../common/cell-text';
import { settleDateOrder } from '../fields/date-order';
import { readDay } from '../fields/dates';
import { settleDecimalMark } from '../fields/decimal-mark';
import { judgeEntries, SIDES } from '../direction/spending-side';
import type { Guesses } from '../common/guesses';
import { entryAt } from '../common/reading';
import type { Entry, Reading, Reason, Section } from '../common/reading';
import { remembering } from '../common/remembering';
import { readingOf } from './sections';
import { forEachLine } from './statement-text';

/** A record's lines by their first letter. Of the lines that split a payment, none is used. */
type Fields = Record<string, string | undefined>;

/** These lists use the letters of a transaction for other things. Any other header is an account's. */
const OTHER_LIST =
  /^!type: *(cat|class|memori[sz]ed|security|prices|budget|payee|tag|invitem|template)/i;

function entryOf(fields: Fields, line: number, header: string): Entry {
  const { D = '', P = '', M = '', U = '', T = U, L = '', N = '' } = fields;
  // Quicken writes 2006 as "' 6".
  const date = D.replace(/' ?(\d\d?)$/, (_, year) => `/${2000 + Number(year)}`);
  // A category in brackets is another account, or for an opening balance this one.
  const namesAccount = L.startsWith('[');
  let reason: Reason | undefined;
  if (/^!type: *invst/i.test(header)) reason = 'inInvestmentAccount';
  else if (/^opening balance$/i.test(P) && (namesAccount || !L)) reason = 'balanceOrTotal';
  const type = namesAccount ? 'transfer' : /^\p{L}/u.test(N) ? typeInWords(N) : null;
  return entryAt({ line, cells: [date, P, M, T] }, { payee: P, memo: M, type, reason });
}

function sectionsOf(text: string): Section[] {
  let section: Section = { account: null, statedDays: [], entries: [] };
  const sections = [section];
  let fields: Fields = {};
  let [start, header] = [0, ''];
  const close = (): void => {
    if (/^!account/i.test(header) && !/\d/.test(fields.T ?? '')) {
      if (fields.N) sections.push((section = { account: fields.N, statedDays: [], entries: [] }));
    } else if (!OTHER_LIST.test(header) && (fields.T || fields.U || /\d/.test(fields.D ?? ''))) {
      section.entries.push(entryOf(fields, start, header));
    }
    [fields, start] = [{}, 0];
  };
  forEachLine(text, (content, line) => {
    const entry = content.trim();
    const code = entry.charAt(0).toUpperCase();
    // A second date shows that the mark between two records is missing.
    if (code === '^' || code === '!' || (code === 'D' && fields.D && fields.T)) close();
    if (/^!(type|account)/i.test(entry)) header = entry;
    else if (/[A-Z]/.test(code)) {
      start ||= line;
      fields[code] ??= cleanCell(entry.slice(1));
    }
  });
  close();
  return sections;
}

/** QIF names its fields, but leaves the order of a date and the decimal mark to the writer. */
export function readQif(text: string, decimals: number, guesses: Guesses): Reading {
  const sections = sectionsOf(text);
  const entries = sections.flatMap((section) => section.entries);
  const dates = entries.map(({ source }) => source.cells[0] ?? '');
  const amounts = entries.map(({ source }) => source.cells[3] ?? '');
  const order = settleDateOrder([dates], [], guesses);
  const mark = settleDecimalMark(amounts, [], decimals, guesses);
  const dayOf = remembering((date: string) => readDay(date, order));
  entries.forEach((entry, at) => {
    entry.day = dayOf(dates[at] ?? '');
    entry.value = readEitherWay(amounts[at] ?? '', mark);
  });

  // Spending is meant to be negative, but some card issuers write it as what is owed.
  const verdict = judgeEntries(entries);
  const isOpen = verdict.side !== 'negative' && verdict.mayBeCard;
  const side = guesses.settle(
    'sign',
    { code: 'sign' },
    'negative',
    SIDES,
    isOpen && { text: { code: 'askSign' } },
  );
  if (side === 'positive') for (const entry of entries) entry.value *= -1;

  const header = /^ *!type:.*/im.exec(text)?.[0].trim();
  return readingOf(sections, `qif ${header} ${dates[0]?.replace(/[\d ]/g, '')}`);
}
