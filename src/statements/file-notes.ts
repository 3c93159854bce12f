import { countWhere } from './common/counting';
import type { MoneyFormat } from '../format/money-format';
import { isSameValue, minorUnits } from './common/reading';
import type { BalanceCheck, Reading } from './common/reading';
import type { Coded, Value } from './common/phrase';
import type { FileReport } from './report';

type Notes = Pick<FileReport, 'currency' | 'currencyNote' | 'balance' | 'warnings'>;

function currencyNoteOf(found: string[], { currency }: MoneyFormat): Coded | null {
  if (found.every((text) => text === currency)) return null;
  // "$" may be any dollar or peso, so it differs only from a plan that writes another symbol.
  const style = { style: 'currency', currency, currencyDisplay: 'narrowSymbol' } as const;
  const inPlan = (0).toLocaleString('en', style);
  if (found.every((text) => text === currency || inPlan.includes(text))) return null;
  const code = found.length > 1 ? 'mixedCurrencies' : 'otherCurrency';
  return { code, found: { list: found.slice(0, 5) }, currency };
}

function balanceOf(
  { difference, line, fees, isByTotals }: BalanceCheck,
  money: MoneyFormat,
): Notes['balance'] {
  const written = (value: number): Value => ({ money: minorUnits(value, money.decimals) });
  if (isSameValue(difference, 0)) {
    const text: Coded = fees
      ? { code: 'matchesBalanceButFees', fees: written(fees) }
      : { code: isByTotals ? 'matchesTotals' : 'matchesBalance' };
    return { matches: true, difference: 0, text };
  }
  const values = { difference: written(difference) };
  return {
    matches: false,
    difference: minorUnits(difference, money.decimals),
    text: line
      ? { code: 'differsFromBalanceNear', line: `${line}`, ...values }
      : { code: 'differsFromBalance', ...values },
  };
}

/** Rows that may be payments must not go missing in silence. */
function unreadWarning({ sections }: Reading): Coded[] {
  const unread = sections.reduce(
    (total, { entries }) =>
      total +
      countWhere(entries, ({ day, value, reason }) =>
        reason
          ? reason === 'noDate' && value < 0
          : day
            ? !Number.isFinite(value) || Math.abs(value) > 1e10
            : !(value >= 0),
      ),
    0,
  );
  return unread ? [{ code: 'unreadRows', count: unread }] : [];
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
