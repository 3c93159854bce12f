import type { Line, Money } from '../../domain/plan/plan';

export interface Merchant {
  key: string;
  name: string;
  payments: number;
  spent: Money;
  /** The real average. */
  usualPrice: Money;
  /** The price for the plan: the average, or a month's share of a payment much rarer than monthly. */
  habitPrice: Money;
  frequency: Pick<Line, 'perDay' | 'days' | 'per'>;
  /** "about 4 days a week at $4.86", "monthly, $15.49" */
  rhythm: string;
  costPerYear: Money;
  /** Ticked by default. */
  suggested: boolean;
  /** Why it is not ticked. */
  note: string | null;
}
