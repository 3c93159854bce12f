import type { IsoDate } from '../calendar';
import type { Changes, Line, Money } from '../plan/plan';

export type Approach = 'least-change' | 'keep-routine' | 'keep-favourites';
export type Move = 'lighter' | 'swap' | 'skip';

export interface Step {
  habitId: string;
  move: Move;
  /** What is bought on the days that change. Skipping a whole day leaves `perDay` at 0. */
  changed: Line;
  savingsPerMonth: Money;
}

export interface Suggestion {
  /** Several when they lead to the same changes. */
  approaches: Approach[];
  effort: number;
  /** The largest saving first. Their savings add up to the total exactly. */
  steps: Step[];
  changes: Changes;
  savingsPerMonth: Money;
  goalDate: IsoDate;
}

export type Advice =
  | { kind: 'not-needed'; status: 'reached' | 'on-time'; goalDate: IsoDate }
  | {
      kind: 'impossible';
      /** From giving up every habit that is not marked "keep". */
      mostSavingsPerMonth: Money;
      earliestDate: IsoDate | null;
      /** On top of the most that habits can save. */
      extraDepositPerMonth: Money;
      extraDepositWithoutChange: Money;
    }
  | { kind: 'suggestions'; suggestions: Suggestion[] };
