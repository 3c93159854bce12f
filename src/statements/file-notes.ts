import { countWhere } from './common/counting';
import type { MoneyFormat } from '../format/money-format';
import { isSameValue, minorUnits, NO_DATE } from './common/reading';
import type { BalanceCheck, Reading } from './common/reading';
import type { FileReport } from './report';

type Notes = Pick<FileReport, 'currency' | 'currencyNote' | 'balance' | 'warnings'>;

function currencyNoteOf(found: string[], { currency }: MoneyFormat): string | null {
  if (found.every((text) => text === currency)) return null;
  // "$" may be any dollar or peso, so it differs only from a plan that writes another symbol.
  const style = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const;
  const inPlan = (0).toLocaleString('en', style);
  if (found.every((text) => text === currency || inPlan.includes(text))) return null;
  const holds = `${found.length > 1 ? 'mixes' : 'is in'} ${found.slice(0, 5).join(' and ')}`;
  return `This file ${holds}, and your plan is in ${currency}. Amounts are not converted.`;
}

function balanceOf({ difference, line, fees }: BalanceCheck, money: MoneyFormat): Notes['balance'] {
  const written = (value: number): string => money.exact(minorUnits(value, money.decimals));
  if (isSameValue(difference, 0)) {
    const aside = fees ? `, apart from ${written(fees)} of fees, which are not counted` : '';
    return { matches: true, difference: 0, text: `This matches the bank's balance${aside}.` };
  }
  const where = line ? `, first near line ${line}` : '';
  return {
    matches: false,
    difference: minorUnits(difference, money.decimals),
    text: `The rows differ from the bank's balance by ${written(difference)}${where}. Some may be missing from the file, or misread.`,
  };
}

/** Rows that may be payments must not go missing in silence. */
function unreadWarning({ sections }: Reading): string[] {
  const unread = sections.reduce(
    (total, { entries }) =>
      total +
      countWhere(entries, ({ day, value, reason }) =>
        reason
          ? reason === NO_DATE && value < 0
          : day
            ? !Number.isFinite(value) || Math.abs(value) > 1e10
            : !(value >= 0),
      ),
    0,
  );
  if (!unread) return [];
  const rows = unread === 1 ? '1 row has' : `${unread} rows have`;
  return [`${rows} a date or an amount that cannot be read, so the total may be too low.`];
}

/** What the person should know about how far a file's total can be trusted. */
export function notesOn(reading: Reading, money: MoneyFormat): Notes {
  const balance = reading.balance && balanceOf(reading.balance, money);
  const isProven = balance?.matches && !reading.balance?.missesRows;
  return {
    currency: reading.currencies.find((text) => /^[A-Z]{3}$/.test(text)) ?? null,
    currencyNote: currencyNoteOf(reading.currencies, money),
    balance,
    warnings: [...reading.warnings, ...(isProven ? [] : unreadWarning(reading))],
  };
}
