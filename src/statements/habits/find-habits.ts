import { round } from '../../domain/round';
import type { MoneyFormat } from '../../format/money-format';
import { distinct } from '../common/counting';
import { brandFinder } from '../merchants/brands/find-brand';
import { findPayees } from '../merchants/find-payees';
import type { Payee } from '../merchants/find-payees';
import { tradeOf, wordReader } from '../merchants/word';
import type { Statement } from '../common/transaction';
import { coverageFinder } from './coverage';
import type { Merchant, Remembered } from './merchant';
import { partsOf, payeeRows } from './payee-rows';
import { totalOf } from './price';
import { rateOf } from './rate';
import { timesPerYear } from './rhythm';
import { claimRows } from './saved-keys';
import { tradeFinder } from './trade-of-row';
import { largeAmount, whyNotTicked } from './why-not-ticked';

/** Leaves room under the plan's limit for the habits that it already has. */
const MOST_SUGGESTED = 15;

/** Most payees of a long statement are paid once, and need no more work unless a plan may know them. */
function worthRows(payees: Payee[], { keys, moves }: Remembered): Payee[] {
  const opening = (key: string): string => key.replace(/^=|@.*/g, '').slice(0, 4);
  const known = new Set([...keys, ...moves.flatMap(({ key, into }) => [key, into])].map(opening));
  return payees.filter(({ key, spellings, brand, words }) => {
    const isRepeated = spellings.length > 1 || (spellings[0]?.payments.length ?? 0) > 1;
    return isRepeated || brand || known.has(key.slice(0, 4)) || tradeOf(words) === 'subscription';
  });
}

/** Ticks the dearest of those that nothing speaks against. */
function withTicks(merchants: Merchant[]): Merchant[] {
  // The key breaks ties, so that the order of the rows does not.
  merchants.sort((a, b) => b.costPerYear - a.costPerYear || (a.key < b.key ? -1 : 1));
  let room = MOST_SUGGESTED;
  for (const merchant of merchants) {
    merchant.note ??= room-- > 0 ? null : 'costsLess';
    merchant.suggested = !merchant.note;
  }
  return merchants;
}

/** The merchants paid on more than one day, the subscriptions and the plan's own, dearest first. */
export function findHabits(
  statements: Statement[],
  money: MoneyFormat,
  remembered: Remembered = { keys: [], moves: [] },
): Merchant[] {
  const stated = statements.flatMap(({ transactions }) => transactions[0]?.currency ?? []);
  const readers = {
    wordOf: wordReader(),
    brandOf: brandFinder(distinct([money.currency, ...stated])),
  };
  const payees = findPayees(statements, readers);
  const rows = payeeRows(worthRows(payees, remembered), remembered, money);
  const claims = [...claimRows(remembered.keys, rows, readers)];
  const claimed = new Set(claims.flatMap(([, found]) => found));
  const [coverageOf, tradeOfRow] = [coverageFinder(statements), tradeFinder(statements)];
  const large = largeAmount(statements, money);

  const merchants = rows.flatMap((row): Merchant | [] => {
    const { key, history, shares } = row;
    const payments = history.filter(({ amount }) => amount > 0);
    const [first, last] = [payments[0], payments.at(-1)];
    if (!first || !last) return [];
    const isRepeated = last.day > first.day;
    if (!isRepeated && !claimed.has(row) && shares[0].trade !== 'subscription') return [];
    const trade = tradeOfRow(shares[0], payments);
    const coverage = coverageOf(payments);
    const rate = rateOf(history, trade, coverage);
    if (!isRepeated && !claimed.has(row) && (rate.hasStopped || !rate.isRegular)) return [];

    const { price, frequency, kind, rise, oneOff, refunded } = rate;
    const spent = totalOf(payments);
    const own = claimed.has(row) ? claims.filter(([, found]) => found.includes(row)) : [];
    return {
      key,
      name: shares[0].name,
      payments: payments.length,
      spent,
      refunded,
      usualPrice: round(spent / payments.length),
      habitPrice: price,
      frequency,
      isRegular: rate.isRegular,
      costPerYear: round(price * timesPerYear(frequency)),
      rise,
      oneOff,
      trade: trade ?? null,
      kind,
      suggested: false,
      note: whyNotTicked(rate, trade, large),
      savedKeys: own.filter(([, [main]]) => main === row).map(([saved]) => saved),
      oncePartOf: own.find(([, [main]]) => main !== row)?.[0] ?? null,
      parts: partsOf(row),
      spans: coverage.spans,
      history: {
        days: history.map(({ day }) => day),
        amounts: history.map(({ amount }) => amount),
      },
    };
  });
  return withTicks(merchants);
}
