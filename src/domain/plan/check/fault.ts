import type { Per } from '../plan';

/** A bound as the file would write it, with no separators. */
type Bounds = { min: string; max: string };

/** What is wrong with one field, whichever it is. */
export type FieldRule =
  | {
      code:
        'missing' | 'notObject' | 'notText' | 'notBoolean' | 'notCurrency' | 'zero' | 'repeatedDay';
    }
  | ({ code: 'notNumber' | 'notWholeNumber' | 'notMoney' | 'notList' | 'notDate' } & Bounds)
  | { code: 'notOneOf'; options: string }
  | { code: 'notName'; most: number }
  | { code: 'tooDeep' | 'cannotRenew' }
  | { code: 'repeatedId' | 'unknownItem' | 'unknownHabit' | 'unknownScenario'; id: string }
  | { code: 'unknownSize'; id: string; item: string }
  | { code: 'tooManyDays'; most: number; per: Per; every: number }
  | { code: 'deadlineOutOfRange'; months: number };

/** Why a value is not a plan. `path` names the field as the file spells it. */
export type PlanFault =
  | { code: 'notPlan'; format: string }
  | { code: 'newerVersion'; version: string; newest: string }
  | { code: 'unknownVersion'; newest: string }
  | (FieldRule & { path: string });
