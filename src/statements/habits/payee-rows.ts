import { group } from 'd3-array';
import { fitName } from '../../domain/plan/limits';
import type { MerchantMove, Money } from '../../domain/plan/plan';
import type { MoneyFormat } from '../../format/money-format';
import { countWhere } from '../common/counting';
import { readable } from '../merchants/find-payees';
import type { Payee } from '../merchants/find-payees';
import type { Payment } from '../merchants/payment';
import type { Trade } from '../merchants/trades/trade';
import { textOf, tradeOf } from '../merchants/word';
import type { Part, Remembered } from './merchant';
import { separateSeries, seriesAt } from './series';

/** A payee's payments, or those of one of its spellings or subscriptions. */
export interface Share {
  key: string;
  name: string;
  trade: Trade | undefined;
  payee: Payee;
  /** In date order. */
  payments: Payment[];
}

/** One line of the list: a share, with any others that the person has joined to it. */
export interface PayeeRow {
  key: string;
  /** The first gives the row its name. */
  shares: [Share, ...Share[]];
  /** In date order, refunds included. */
  history: Payment[];
}

const MOST_PARTS = 8;

// No name's key holds "=" or "@", so the keys of parts cannot be taken for one.
const spellingKey = (key: string): string => `=${key}`;
const priceKey = ({ key }: Payee, price: Money): string => `${key}@${price}`;

/** A purchase comes before its refund on the same day. */
const byDay = (a: Payment, b: Payment): number => a.day - b.day || b.amount - a.amount;
const isOut = ({ amount }: Payment): boolean => amount > 0;

function sharesOf(payee: Payee, named: Set<string>, prices: Money[], money: MoneyFormat): Share[] {
  const name = payee.brand?.name ?? readable(payee.words);
  let trade = payee.brand?.trade ?? tradeOf(payee.words);
  const shares: Share[] = [];
  let left: Payment[] = [];
  for (const { key, words, payments } of payee.spellings) {
    trade ??= tradeOf(words);
    if (named.has(spellingKey(key))) {
      shares.push({
        key: spellingKey(key),
        name: readable(words),
        trade: tradeOf(words) ?? trade,
        payee,
        payments: payments.sort(byDay),
      });
    } else if (payee.spellings.length === 1) left = payments;
    else for (const payment of payments) left.push(payment);
  }
  left.sort(byDay);

  const take = (payments: Payment[], price?: Money): void => {
    const latest = payments.sort(byDay).findLast(isOut)?.amount;
    if (!latest) return;
    const key = priceKey(payee, price ?? latest);
    shares.push({ key, name: fitName(name, ` (${money.exact(latest)})`), trade, payee, payments });
    const taken = new Set(payments);
    left = left.filter((payment) => !taken.has(payment));
  };
  for (const price of prices) take(seriesAt(price, left, prices), price);
  const sellsSubscriptions = trade === 'subscription' || trade === 'gym';
  if (sellsSubscriptions || !trade || trade === 'shop' || trade === 'leisure') {
    for (const series of separateSeries(left.filter(isOut), sellsSubscriptions)) take(series);
  }
  return left.length ? [...shares, { key: payee.key, name, trade, payee, payments: left }] : shares;
}

/** Follows joins to their end. A plan file could hold a circle of them. */
function destination(key: string, moves: Map<string, string>): string {
  const seen = new Set<string>();
  let at = key;
  for (; moves.has(at) && !seen.has(at); at = moves.get(at) as string) seen.add(at);
  return at;
}

const keysOf = ({ key, into }: MerchantMove): string[] => [key, into];

/** Parts each payee's subscriptions, and applies the joins and splits that the person has made. */
export function payeeRows(
  payees: Payee[],
  { keys, moves }: Remembered,
  money: MoneyFormat,
): PayeeRow[] {
  const named = new Set([...keys, ...moves.flatMap(keysOf)]);
  const priced = group(
    [...named].filter((key) => /@\d+$/.test(key)),
    (key) => key.split('@')[0],
  );
  const into = new Map(moves.map(({ key, into }) => [key, into]));
  const shares = payees.flatMap((payee) => {
    const prices = priced.get(payee.key)?.map((key) => Number(key.split('@')[1])) ?? [];
    return sharesOf(payee, named, prices, money);
  });
  return Array.from(
    group(shares, ({ key }) => (into.has(key) ? destination(key, into) : key)),
    ([key, joined]) => {
      if (joined[1]) joined.sort((a, b) => Number(b.key === key) - Number(a.key === key));
      const shares = joined as PayeeRow['shares'];
      const history = shares[1]
        ? shares.flatMap(({ payments }) => payments).sort(byDay)
        : shares[0].payments;
      return { key, shares, history };
    },
  );
}

function spellingParts({ payee, payments }: Share): Part[] {
  if (payee.spellings.length < 2) return [];
  const held = new Set(payments);
  return payee.spellings
    .filter((spelling) => held.has(spelling.payments[0] as Payment))
    .map(({ key, words, payments }) => ({
      key: spellingKey(key),
      label: textOf(words),
      payments: countWhere(payments, isOut),
    }));
}

function priceParts({ payee, payments }: Share): Part[] {
  const counts = new Map<Money, number>();
  for (const { amount } of payments)
    if (amount > 0) counts.set(amount, (counts.get(amount) ?? 0) + 1);
  if (counts.size < 2) return [];
  return [...counts]
    .filter(([, count]) => count > 1)
    .map(([price, count]) => ({
      key: priceKey(payee, price),
      label: price,
      payments: count,
    }));
}

/** What a row can be split into: what was joined to it, or else its spellings, or else its prices. */
export function partsOf({ shares: [own, ...joined] }: PayeeRow): Part[] {
  let parts: Part[] = joined.map(({ key, name, payments }) => ({
    key,
    label: name,
    payments: countWhere(payments, isOut),
  }));
  if (!parts.length && own.key === own.payee.key && own.payments.length > 2) {
    const spellings = spellingParts(own);
    parts = (spellings.length > 1 ? spellings : priceParts(own)).filter(
      ({ payments }) => payments > 1,
    );
  }
  return parts
    .sort((a, b) => b.payments - a.payments || (a.key < b.key ? -1 : 1))
    .slice(0, MOST_PARTS);
}
