import { sum } from 'd3-array';
import { typeInWords } from '../fields/bank-words';
import { cleanCell } from '../common/cell-text';
import { leadingDay } from '../fields/dates';
import { isBookedWord } from '../fields/status-words';
import { entryAt, isSameValue } from '../common/reading';
import type { Entry, Reading, Reason } from '../common/reading';
import type { TransactionType } from '../common/transaction';
import { Refusal } from '../common/refusal';
import { hasTooManyEntries, MOST_ENTRIES } from './size-limit';
import { readingOf } from './sections';
import type { BalancedSection } from './sections';
import { childrenNamed, find, readXml, textAt } from './xml';
import type { XmlElement } from './xml';

/** By ISO 20022's code for the sub-family of a transaction, or else for its family. */
const TYPES: Record<string, TransactionType> = {
  CWDL: 'cash',
  XBCW: 'cash',
  STDO: 'standing-order',
  SALA: 'income',
  CHRG: 'fee',
  FEES: 'fee',
  COMM: 'fee',
  INTR: 'interest',
  CCRD: 'card',
  POSD: 'card',
  ICDT: 'transfer',
  RCDT: 'transfer',
  IRCT: 'transfer',
  RRCT: 'transfer',
  RDDT: 'direct-debit',
  IDDT: 'direct-debit',
  ICHQ: 'cheque',
};
const STATES: Record<string, Reason> = { PDNG: 'pending', INFO: 'forInformation', FUTR: 'future' };

/** A slice of a text keeps the whole text in memory, and so would keep the whole file. */
const copyOf = (text: string): string => ` ${text}`.slice(1);

const signOf = (element?: XmlElement): number | undefined =>
  ({ DBIT: -1, CRDT: 1 })[textAt(element, 'CdtDbtInd').toUpperCase()];

function sizeOf(amount?: XmlElement): number {
  const text = textAt(amount).replace(',', '.');
  return /^[-+]?[\d.]+$/.test(text) ? Math.abs(Number(text)) : NaN;
}

const valueOf = (element: XmlElement): number =>
  sizeOf(find(element, 'Amt')) * (signOf(element) ?? NaN);

/** A batch counts as its parts, but only if they add up to what was booked. */
function partsOf(booking: XmlElement): [details: XmlElement | undefined, value: number][] {
  const total = valueOf(booking);
  const all = childrenNamed(booking, 'NtryDtls').flatMap((list) => childrenNamed(list, 'TxDtls'));
  if (all.length < 2) return [[all[0], total]];
  for (const path of [
    [],
    ['AmtDtls', 'TxAmt'],
    ['AmtDtls', 'CntrValAmt'],
    ['AmtDtls', 'InstdAmt'],
  ]) {
    const values = all.map(
      (part) => sizeOf(find(part, ...path, 'Amt')) * (signOf(part) ?? Math.sign(total)),
    );
    if (!values.includes(NaN) && isSameValue(sum(values), total)) {
      return values.map((value, at) => [all[at], value]);
    }
  }
  return [[undefined, total]];
}

/** The ultimate party comes first, since the direct one is often only a card processor. */
function partyOf(details: XmlElement | undefined, role: 'Cdtr' | 'Dbtr'): string {
  const parties = find(details, 'RltdPties');
  const nameOf = (tag: string): string =>
    textAt(parties, tag, 'Nm') || textAt(parties, tag, 'Pty', 'Nm');
  return nameOf(`Ultmt${role}`) || nameOf(role);
}

function typeOf(code: XmlElement | undefined, label: string): TransactionType | null {
  const family = find(code, 'Domn', 'Fmly');
  return (
    TYPES[textAt(family, 'SubFmlyCd').toUpperCase()] ??
    TYPES[textAt(family, 'Cd').toUpperCase()] ??
    (label ? typeInWords(label) : null)
  );
}

function entriesOf(booking: XmlElement, accountCurrency: string): Entry[] {
  const date = (textAt(booking, 'BookgDt') || textAt(booking, 'ValDt')).slice(0, 10);
  const status = cleanCell(textAt(booking, 'Sts')).toUpperCase() || 'BOOK';
  const isReversal = /^(true|1)$/i.test(textAt(booking, 'RvslInd'));
  const label = cleanCell(textAt(booking, 'AddtlNtryInf'));
  return partsOf(booking).map(([details, value], index) => {
    // A reversal is marked with the way the money went, but keeps the first payment's parties.
    const isReturn = isReversal || !!find(details, 'RtrInf');
    const party =
      (isReturn && partyOf(details, value < 0 ? 'Dbtr' : 'Cdtr')) ||
      partyOf(details, value < 0 ? 'Cdtr' : 'Dbtr');
    const purpose = childrenNamed(find(details, 'RmtInf'), 'Ustrd').map((line) => textAt(line));
    const [payee = '', memo = ''] = [party, purpose.join(' '), textAt(details, 'AddtlTxInf'), label]
      .filter(Boolean)
      .map((text) => copyOf(cleanCell(text)));
    const code = find(details, 'BkTxCd', 'Domn')
      ? find(details, 'BkTxCd')
      : find(booking, 'BkTxCd');
    const reference =
      textAt(booking, 'AcctSvcrRef') || textAt(booking, 'NtryDtls', 'Btch', 'PmtInfId');
    const line = index && details ? details.line : booking.line;
    const entry = entryAt(
      { line, cells: [date, payee, memo, Number.isNaN(value) ? '' : `${value}`] },
      {
        day: leadingDay(date),
        value,
        currency: find(booking, 'Amt')?.attributes.Ccy || accountCurrency || null,
        payee,
        memo,
        type: isReturn && value > 0 ? 'refund' : typeOf(code, party && label),
        id: copyOf(reference) || null,
      },
    );
    if (status !== 'BOOK' && !isBookedWord(status)) {
      [entry.reason, entry.mark] = [STATES[status] ?? 'markedNotBooked', status];
    }
    return entry;
  });
}

/** A report may list its balances in any order, so their dates say which opens it. */
function addBalances(section: BalancedSection, balances: XmlElement[]): void {
  const ofKind = (kinds: RegExp): XmlElement[] =>
    balances.filter((balance) => kinds.test(textAt(balance, 'Tp')));
  const dateOf = (balance: XmlElement): string => textAt(balance, 'Dt');
  const interim = ofKind(/^ITBD$/).sort((a, b) => dateOf(a).localeCompare(dateOf(b)));
  // A statement on several pages opens and closes each with an interim balance.
  const opening = ofKind(/^(OPBD|PRCD)$/).at(-1) ?? interim.shift();
  const closing = ofKind(/^CLBD$/).at(-1) ?? interim.pop();
  [section.opening, section.closing] = [opening && valueOf(opening), closing && valueOf(closing)];
  for (const balance of ofKind(/^(OPBD|PRCD|CLBD|ITBD)$/)) {
    // The previous statement's closing balance is dated before this one begins.
    section.statedDays.push(leadingDay(dateOf(balance)) + Number(textAt(balance, 'Tp') === 'PRCD'));
  }
}

/** Reads statements (CAMT.053), account reports (.052) and notifications (.054) of any version. */
export function readCamt(bytes: Uint8Array, encoding: string): Reading {
  if (hasTooManyEntries(bytes, encoding)) {
    throw new Refusal({ code: 'tooManyEntries', most: MOST_ENTRIES }, 'exportLess');
  }
  let section: BalancedSection = { account: null, statedDays: [], entries: [] };
  const sections = [section];
  const balances = new Map<BalancedSection, XmlElement[]>();
  let currency = '';
  readXml(bytes, encoding, {
    onOpen({ name }) {
      if (!/^(Stmt|Rpt|Ntfctn)$/.test(name)) return;
      sections.push((section = { account: null, statedDays: [], entries: [] }));
    },
    whole: {
      Acct(account) {
        currency = textAt(account, 'Ccy');
        section.account = textAt(account, 'Id') || null;
      },
      FrToDt({ children }) {
        for (const end of children) section.statedDays.push(leadingDay(textAt(end)));
      },
      Bal(balance) {
        const earlier = balances.get(section) ?? [];
        balances.set(section, earlier);
        earlier.push(balance);
      },
      Ntry(booking) {
        for (const entry of entriesOf(booking, currency)) section.entries.push(entry);
      },
    },
  });
  for (const [each, stated] of balances) addBalances(each, stated);
  return readingOf(sections, 'camt');
}
