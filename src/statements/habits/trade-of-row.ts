import { group } from 'd3-array';
import { countWhere } from '../common/counting';
import { fold } from '../common/fold';
import type { Payment } from '../merchants/payment';
import { isFoodOrDrink, KIND_OF_TRADE } from '../merchants/trades/trade';
import type { Trade } from '../merchants/trades/trade';
import type { Statement } from '../common/transaction';
import type { Share } from './payee-rows';
import { BILL, MONEY_MOVED, SUBSCRIPTION } from './words';

const SAMPLE = 7;
/** Money may take this long to arrive in a person's other account. */
const TRANSFER_DAYS = 4;

/** Whether most of a merchant's latest descriptions hold some words. */
export function mostSay(pattern: RegExp, payments: Payment[]): boolean {
  const sample = payments.slice(-SAMPLE);
  const says = ({ transaction: { payee, memo } }: Payment): boolean =>
    pattern.test(fold(`${payee} ${memo}`));
  return countWhere(sample, says) * 2 > sample.length;
}

/** Whether a payment shows up as money in on another of the accounts, as paying off a card does. */
function arrivalTest(statements: Statement[]): (payment: Payment) => boolean {
  if (statements.length < 2) return () => false;
  const arrivals = group(
    statements.flatMap(({ account, transactions }) =>
      transactions
        .filter(({ amount }) => amount > 0)
        .map(({ amount, day }) => ({ account, amount, day })),
    ),
    ({ amount }) => amount,
  );
  return ({ amount, day, statement }) =>
    !!arrivals
      .get(amount)
      ?.some(
        (arrival) =>
          arrival.account !== statement.account && Math.abs(arrival.day - day) <= TRANSFER_DAYS,
      );
}

/** Adds what the rows themselves say to what the name says. It takes the money out, in date order. */
export function tradeFinder(
  statements: Statement[],
): (share: Share, payments: Payment[]) => Trade | undefined {
  const arrives = arrivalTest(statements);
  return ({ trade, payee }, payments) => {
    if (trade && KIND_OF_TRADE[trade] === 'essential') return trade;
    const sample = payments.slice(-SAMPLE);
    const most = (test: (payment: Payment) => unknown): boolean =>
      countWhere(sample, test) * 2 > sample.length;
    const areOfType = (types: RegExp): boolean =>
      most(({ transaction }) => types.test(transaction.type ?? ''));
    if (areOfType(/cash/) || (!payee.brand && sample.length > 1 && most(arrives))) return 'money';
    if (areOfType(/fee|interest/)) return 'bill';
    if (payee.brand || (trade && KIND_OF_TRADE[trade] !== 'treat')) return trade;

    // In some countries cafés are paid by transfer, but not the same sum each time.
    const isShop =
      isFoodOrDrink(trade) && sample.some(({ amount }) => amount !== sample[0]?.amount);
    if (isShop) return trade;
    if (mostSay(BILL, sample)) return 'bill';
    if (areOfType(/transfer|standing-order|cheque/) || mostSay(MONEY_MOVED, sample)) return 'money';
    return trade ?? (mostSay(SUBSCRIPTION, sample) ? 'subscription' : undefined);
  };
}
