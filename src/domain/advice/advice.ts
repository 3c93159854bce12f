import type { IsoDate } from '../calendar';
import type { Changes, Item, Kind, Line, Money } from '../plan/plan';

export type Approach =
  'least-change' | 'keep-routine' | 'fewest-changes' | 'keep-favourites' | 'no-substitutes';
export type Move = 'lighter' | 'swap' | 'skip' | 'rarer';
export type StandIn = 'lunch' | 'breakfast' | 'cooking' | 'coffee' | 'tea';

/** What is done to one line. */
export interface Action {
  move: Move;
  /**
   * What is bought on the days that change. Skipping a whole day leaves `perDay` at 0. For a
   * rarer rhythm it is the whole new line.
   */
  changed: Line;
  /** Set when `changed` is one of advice's own stand-ins, whose price is an estimate. */
  standIn?: StandIn;
}

export interface Step extends Action {
  habitId: string;
  kind: Kind;
  /** What is bought now: the habit, or one of its lines in the followed scenario. */
  from: Line;
  /** Whether the followed scenario has the same substitute on other days already. */
  addsDays: boolean;
  /** 0 for a line with a renewal date, which saves on its dates. */
  savingsPerMonth: Money;
  /** The first of those dates, with what it saves. */
  renewal?: { date: IsoDate; amount: Money };
}

/** A set of changes that can be added to the plan as a scenario. */
export interface Way {
  /** What is new, in the order to do it. */
  steps: Step[];
  /** These hold the followed scenario's changes too, when advice builds on it. */
  changes: Changes;
  /** The stand-ins that the changes use and that the price list lacks. */
  newItems: Item[];
  /** What the followed scenario has still to pay. */
  oneOffCost: Money;
  /** Against current habits, as the forecast gives it. */
  savingsPerMonth: Money;
}

export interface Suggestion extends Way {
  /** Several when one suggestion serves them all. */
  approaches: Approach[];
  effort: number;
  /** The main goal's. */
  goalDate: IsoDate;
  /** The day by which every goal is met. */
  lastGoalDate: IsoDate;
}

export type Advice =
  | { kind: 'not-needed'; status: 'reached' | 'on-time'; goalDate: IsoDate; lastGoalDate: IsoDate }
  | {
      kind: 'impossible';
      /** Every sensible move at its fullest, on every habit that is not marked "keep". */
      furthest: Way;
      mostSavingsPerMonth: Money;
      /** The day by which that meets every goal. */
      earliestDate: IsoDate | null;
      /** On top of the most that habits can save. Both are null when no deposit comes in time. */
      extraDepositPerMonth: Money | null;
      extraDepositWithoutChange: Money | null;
      /** The name of a goal whose deadline had passed by the latest check-in. */
      overdue: string | null;
    }
  | {
      kind: 'suggestions';
      suggestions: Suggestion[];
      /** One step that is less than the first suggestion, for someone who would rather take longer. */
      slower: Way | null;
    };
