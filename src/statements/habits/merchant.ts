import type { Kind, Line, MerchantMove, Money } from '../../domain/plan/plan';
import type { Trade } from '../merchants/trades/trade';
import type { Span } from '../common/transaction';

export type Frequency = Pick<Line, 'perDay' | 'days' | 'per' | 'every' | 'renews'>;

/** What a plan knows about merchants from earlier statements. */
export interface Remembered {
  /** The merchant keys of its items. */
  keys: string[];
  moves: MerchantMove[];
}

/** Some of a merchant's payments, which a person can split off into a row of their own. */
export interface Part {
  key: string;
  /** A spelling or a joined merchant's name, or the price that the payments share. */
  label: string | Money;
  payments: number;
}

export type WhyNotTicked =
  | 'isGroceries'
  | 'isFuel'
  | 'isFares'
  | 'isHealth'
  | 'isHousehold'
  | 'isFeeOrBill'
  | 'isMoneyMoved'
  | 'isEssential'
  | 'allRefunded'
  | 'hasStopped'
  | 'isBill'
  | 'isLarge'
  | 'rhythmIsGuess'
  | 'onlyOnePayment'
  | 'onlyTwoPayments'
  | 'isRare'
  | 'costsLess';

export interface Merchant {
  key: string;
  name: string;
  payments: number;
  /** All money out, before refunds. */
  spent: Money;
  refunded: Money;
  /** The real average. */
  usualPrice: Money;
  /** The price from now on: the latest after a rise, net of refunds, and without a one-off. */
  habitPrice: Money;
  frequency: Frequency;
  /** It is billed on a schedule, where another habit only has a usual rate. */
  isRegular: boolean;
  costPerYear: Money;
  /** The price before the latest rise, and the day on which the new one was first paid. */
  rise: { from: Money; day: number } | null;
  /** A payment that is too large to be a part of the habit. */
  oneOff: Money | null;
  trade: Trade | null;
  kind: Kind;
  /** Ticked by default. */
  suggested: boolean;
  note: WhyNotTicked | null;
  /** The remembered keys that mean this merchant. An earlier import may have made several of it. */
  savedKeys: string[];
  /** A remembered key that covered this merchant together with a larger one. */
  oncePartOf: string | null;
  parts: Part[];
  /** Each payment's day and amount, in date order. A refund is negative. */
  history: { days: number[]; amounts: Money[] };
  /** The periods in which the statements could have shown it. */
  spans: Span[];
}
