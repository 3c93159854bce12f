import { rollup, sum } from 'd3-array';
import { distinct } from '../common/counting';
import { fold } from '../common/fold';
import type { Guesses } from '../common/guesses';
import type { BalanceCheck, Entry, Reading, Reason } from '../common/reading';
import { Refusal } from '../common/refusal';
import { choosePayees } from '../fields/payee';
import { currenciesIn } from '../table/currencies';
import { findAsides } from './proof/asides';
import { settleDays } from './tables/days';
import { PARTS_PER_UNIT } from './text/figures';
import { findAccounts } from './tables/find-tables';
import type { Solution } from './proof/items';
import { linesOf } from './text/lines';
import type { PdfText } from './text/pdf-text';
import { isSlight } from './tables/printed';
import type { PrintedAccount, PrintedRow } from './tables/printed';
import { solveAccount } from './proof/solve-account';
import { entryOf, spendingSide } from './spending';
import { CARD_WORDS } from './words';

/** A card says what it is within this many lines. */
const TITLE_LINES = 60;

/** 1 if the moves are money in and out as they stand, and -1 if they are those of a debt. */
function settleTurn(solution: Solution, index: number, isCard: boolean, guesses: Guesses): number {
  if (!solution.moves.size) return 1;
  const side = solution.isOriented ? 'negative' : spendingSide(solution.moves, isCard);
  const chosen = guesses.settle(
    `spending${index + 1}`,
    { code: 'sign' },
    side ?? 'negative',
    [
      ['negative', { code: 'loweringBalance' }],
      ['positive', { code: 'raisingBalance' }],
    ],
    !side && { text: { code: 'askSign' }, isBeyondBalance: true },
  );
  return chosen === 'negative' ? 1 : -1;
}

function entriesOf(
  { tables }: PrintedAccount,
  { moves }: Solution,
  turn: number,
  asides: Map<PrintedRow, Reason>,
): Entry[] {
  const byRow = rollup(
    moves,
    (same) => sum(same, ([, move]) => move),
    ([{ row }]) => row,
  );
  return tables.flatMap(({ rows, heading }) =>
    rows.map((row) => {
      const move = byRow.get(row);
      const entry = entryOf(row, heading, turn * (move ?? 0));
      const isNote = !row.label && !row.isDated && !row.isInMargin;
      if (move === undefined)
        entry.reason = asides.get(row) ?? (isNote ? 'besideAccount' : 'balanceOrTotal');
      return entry;
    }),
  );
}

/** An account with no rows is in order only if its balance stayed as it was. */
function withoutRows({ stated }: PrintedAccount): Solution {
  const [from, to] = ['opening', 'closing'].map(
    (end) => stated.find(({ label }) => label === end)?.figure.size,
  );
  const difference = Math.abs((to ?? NaN) - (from ?? NaN)) || undefined;
  return { moves: new Map(), proof: difference ? null : 'balance', difference };
}

function balanceOf(solutions: Solution[]): BalanceCheck | null {
  const difference = sum(solutions, (each) => each.difference) / PARTS_PER_UNIT;
  if (!difference && !solutions.every(({ proof }) => proof)) return null;
  return { difference, isByTotals: solutions.some(({ proof }) => proof === 'totals') };
}

function currenciesOf(accounts: PrintedAccount[], solutions: Solution[]): string[] {
  const items = solutions.flatMap(({ moves }) => [...moves.keys()]);
  const sources = [
    items.map(({ figure }) => figure.unit),
    distinct(items.map(({ column }) => column.name)).flatMap(
      (name) => name.match(/\b[A-Z]{3}\b|\p{Sc}/gu) ?? [],
    ),
    accounts.flatMap(({ stated }) =>
      stated.flatMap(({ label, figure }) => (label ? figure.unit : [])),
    ),
  ];
  return sources.map(currenciesIn).find((found) => found.length) ?? [];
}

/** Finds the payments in a PDF's text, and proves them by its own figures where it can. */
export function readPdf(pdf: PdfText, decimals: number, guesses: Guesses): Reading {
  if ('refused' in pdf) throw new Refusal(pdf.refused.cause, pdf.refused.advice);
  const lines = linesOf(pdf.pages, decimals);
  const accounts = findAccounts(lines);
  const tables = accounts.flatMap((account) => account.tables);
  if (!tables.length) throw new Refusal({ code: 'noTransactions' });
  const period = settleDays(tables, lines, guesses);
  const isCard = lines
    .slice(0, TITLE_LINES)
    .some(({ text, dates }) => !dates.length && CARD_WORDS.test(fold(text)));

  const read = accounts.map((account, index) => {
    const asides = findAsides(account.tables, period);
    const solved = solveAccount(account, asides, isCard);
    const solution = solved.moves.size ? solved : withoutRows(account);
    const entries = entriesOf(
      account,
      solution,
      settleTurn(solution, index, isCard, guesses),
      asides,
    );
    choosePayees(entries.filter(({ reason }) => !reason));
    const name = account.number ?? (index ? `${index + 1}` : null);
    return { solution, section: { account: name, statedDays: period ?? [], entries } };
  });
  const solutions = read.map(({ solution }) => solution);
  const sections = read.map(({ section }) => section);
  if (!solutions.some(({ moves }) => moves.size)) throw new Refusal({ code: 'noTransactions' });
  const hasUnreadDay = sections.some(({ entries }) =>
    entries.some(({ day, reason }) => !day && !reason),
  );
  const headers = distinct(
    tables.filter((table) => !isSlight(table)).map(({ header }) => header?.key),
  );
  return {
    sections,
    currencies: currenciesOf(accounts, solutions),
    balance: hasUnreadDay ? null : balanceOf(solutions),
    needsConfirming: hasUnreadDay || !solutions.every(({ proof }) => proof),
    warnings: [],
    layout: ['pdf', isCard, lines[0]?.cells[0]?.text.replace(/\d/g, ''), headers[0]].join('\n'),
  };
}
