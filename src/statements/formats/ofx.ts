import { group } from 'd3-array';
import { readEitherWay } from '../fields/amounts';
import { cleanCell } from '../common/cell-text';
import { leadingDay } from '../fields/dates';
import { judgeEntries, SIDES } from '../direction/spending-side';
import type { Guesses, Options } from '../common/guesses';
import { entryAt } from '../common/reading';
import type { Entry, Reading, Section } from '../common/reading';
import { Refusal } from '../common/refusal';
import type { TransactionType } from '../common/transaction';
import { forEachTag } from './ofx-tags';
import { readingOf } from './sections';

type Fields = Record<string, string | undefined>;

const TYPES: Record<string, TransactionType> = {
  POS: 'card',
  ATM: 'cash',
  CASH: 'cash',
  XFER: 'transfer',
  REPEATPMT: 'standing-order',
  DIRECTDEBIT: 'direct-debit',
  CHECK: 'cheque',
  FEE: 'fee',
  SRVCHG: 'fee',
  INT: 'interest',
  DIV: 'interest',
  DIRECTDEP: 'income',
};
const OUT_TYPE = /^(DEBIT|POS|ATM|CASH|CHECK|FEE|SRVCHG|DIRECTDEBIT|REPEATPMT)$/;
const IN_TYPE = /^(CREDIT|DEP|DIRECTDEP|INT|DIV)$/;
/** The type is kept in this cell of an entry's row. */
const TYPE_CELL = 4;
/** A purchase is posted within weeks, so a date much further off is a placeholder. */
const MOST_DAYS_TO_POST = 90;

/** OFX never groups thousands, so a lone point or comma is the decimal mark. */
const valueOf = (amount: string): number => readEitherWay(amount, /,\d*$/.test(amount) ? ',' : '.');

function entryOf(fields: Fields, line: number, accountCurrency: string): Entry {
  const { DTUSER = '', NAME = '', EXTDNAME = '', MEMO = '', TRNAMT = '' } = fields;
  const date = fields.DTPOSTED || fields.DTTRAN || DTUSER || fields.DTAVAIL || '';
  const type = fields.TRNTYPE?.toUpperCase() ?? '';
  const [posted, made] = [leadingDay(date), DTUSER ? leadingDay(DTUSER) : NaN];
  // NAME holds only 32 characters, so banks give the whole of it again in another field.
  const whole = EXTDNAME || MEMO;
  const payee = !NAME ? EXTDNAME : NAME.length > 30 && whole.startsWith(NAME) ? whole : NAME;
  // With ORIGCURRENCY in place of CURRENCY, the amount is already in the account's currency.
  const currency = ('CURRENCY' in fields && fields.CURSYM?.toUpperCase()) || accountCurrency;
  return entryAt(
    { line, cells: [date.slice(0, 8), NAME, MEMO, TRNAMT, type] },
    {
      day: made && !(Math.abs(posted - made) > MOST_DAYS_TO_POST) ? made : posted,
      value: valueOf(TRNAMT),
      currency: currency || null,
      payee,
      memo: MEMO,
      type: TYPES[type] ?? ('BANKACCTTO' in fields || 'CCACCTTO' in fields ? 'transfer' : null),
      id: fields.FITID || null,
      reason: 'STMTTRNP' in fields || type === 'HOLD' ? 'pending' : undefined,
    },
  );
}

interface Correction {
  account: string | null;
  entry: Entry;
  target: string;
  deletes: boolean;
}

function applyCorrections(sections: Section[], corrections: Correction[]): void {
  if (!corrections.length) return;
  const all = sections.flatMap(({ account, entries }) =>
    entries.map((entry) => ({ account, entry })),
  );
  const byId = group(all, ({ account, entry }) => `${account} ${entry.id}`);
  for (const { account, entry, target, deletes } of corrections) {
    const corrected = byId.get(`${account} ${target}`)?.find((other) => other.entry !== entry);
    if (corrected) corrected.entry.reason = deletes ? 'deletedByBank' : 'replacedByBank';
    if (deletes) entry.reason = 'deletesEarlier';
  }
}

/** The sign is meant to give the direction, but some banks leave it off or turn it round. */
function settleSigns(sections: Section[], guesses: Guesses): void {
  const typeOf = ({ source }: Entry): string => source.cells[TYPE_CELL] ?? '';
  const suspect = sections.filter(({ entries }) => {
    const out = entries.filter((entry) => entry.value && OUT_TYPE.test(typeOf(entry)));
    const hasSignedSpending = entries.some(
      (entry) => entry.value < 0 && !IN_TYPE.test(typeOf(entry)) && typeOf(entry) !== 'PAYMENT',
    );
    // Money also comes in at a cash machine, by cheque or as a refund, so a few of those prove nothing.
    const isTelling =
      out.length * 2 > entries.length + 1 || out.some((entry) => typeOf(entry) === 'DEBIT');
    return isTelling && !hasSignedSpending;
  });
  const isOpen = suspect.some(
    ({ entries }) =>
      entries.every(({ value }) => !(value < 0)) &&
      entries.some((entry) => !OUT_TYPE.test(typeOf(entry)) && !IN_TYPE.test(typeOf(entry))),
  );
  const all = sections.flatMap(({ entries }) => entries);
  const isCard = !suspect.length && judgeEntries(all).side === 'positive';
  const rule = guesses.settle(
    'sign',
    { code: 'sign' },
    suspect.length ? 'type' : 'negative',
    [
      ...SIDES,
      ['type', { code: isOpen ? 'allButMarkedIn' : 'asTypeSays' }],
      ...(isOpen ? ([['type-out', { code: 'onlyMarkedOut' }]] satisfies Options) : []),
    ],
    (isOpen || isCard) && {
      text: { code: 'askSign' },
      between: isOpen ? ['type', 'type-out'] : ['negative', 'positive'],
    },
  );
  if (rule === 'negative') return;
  for (const { entries } of rule !== 'positive' && suspect.length ? suspect : sections) {
    for (const entry of entries) {
      const isOut = rule === 'type' && entry.value > 0 && !IN_TYPE.test(typeOf(entry));
      if (rule === 'positive') entry.value *= -1;
      else entry.value = Math.abs(entry.value) * (isOut || OUT_TYPE.test(typeOf(entry)) ? -1 : 1);
    }
  }
}

export function readOfx(text: string, guesses: Guesses): Reading {
  let section: Section = { account: null, statedDays: [], entries: [] };
  const sections = [section];
  const corrections: Correction[] = [];
  let open: { fields: Fields; line: number } | undefined;
  let [currency, problem, hasFailed, madeOn] = ['', '', false, NaN];

  const close = (): void => {
    if (!open) return;
    const { CORRECTFITID: target, CORRECTACTION: action = '' } = open.fields;
    const entry = entryOf(open.fields, open.line, currency);
    section.entries.push(entry);
    const deletes = /delete/i.test(action);
    if (target) corrections.push({ account: section.account, entry, target, deletes });
    open = undefined;
  };

  forEachTag(text, (tag, raw, line) => {
    if (/^\/?(STMTTRNP?|BANKTRANLISTP?|\w*STMTRS)$/.test(tag)) close();
    if (tag.startsWith('/')) return;
    const value = cleanCell(raw);
    if (tag === 'STMTTRN' || tag === 'STMTTRNP') open = { fields: {}, line };
    if (open) open.fields[tag] ||= value;
    else if (tag.endsWith('STMTRS')) {
      sections.push((section = { account: null, statedDays: [], entries: [] }));
    } else if (tag === 'ACCTID') section.account ??= value || null;
    else if (tag === 'CURDEF') currency = value.toUpperCase();
    else if (tag === 'DTSERVER') madeOn = leadingDay(value);
    else if (tag === 'DTSTART' || tag === 'DTEND') {
      // A period that was asked for can run past the day on which the file was made.
      section.statedDays.push(Math.min(leadingDay(value), madeOn || Infinity));
    } else if (tag === 'SEVERITY') hasFailed = /error/i.test(value);
    else if (tag === 'MESSAGE' && hasFailed) problem = value;
  });
  close();

  if (problem && sections.every(({ entries }) => !entries.length)) {
    throw new Refusal({ code: 'onlyBankError', error: problem });
  }
  applyCorrections(sections, corrections);
  settleSigns(sections, guesses);
  const isWhole = /<\/(\w+:)?(OFX|BANKTRANLIST)>/i.test(text.slice(-1e5));
  return readingOf(sections, 'ofx', isWhole ? [] : [{ code: 'cutShort' }]);
}
