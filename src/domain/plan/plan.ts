import type { IsoDate, MonthLength } from '../calendar';

/** A whole number of the currency's minor unit. */
export type Money = number;
export type Per = 'week' | 'month';
export type Attachment = 'easy' | 'normal' | 'love' | 'keep';

export const PLAN_FORMAT = 'savings-goal-plan';
export const PLAN_VERSION = 1;

export interface Goal {
  name: string;
  amount: Money;
  months: number;
  start: IsoDate;
  alreadySaved: Money;
  otherDepositPerMonth: Money;
  apyPercent: number;
  inflationPercent: number;
}

export interface Size {
  id: string;
  name: string;
  price: Money;
}

export interface Item {
  id: string;
  name: string;
  /** Items of one group can stand in for each other. An empty group is no group. */
  group: string;
  takesShots: boolean;
  /** Never empty. */
  sizes: Size[];
  /** Set on items that came from a statement, so that a later import finds them again. */
  merchant?: string;
}

export interface Prices {
  extraShot: Money;
  items: Item[];
}

export interface Line {
  item: string;
  size: string;
  extraShots: number;
  perDay: number;
  days: number;
  per: Per;
}

export interface Habit extends Line {
  id: string;
  attachment?: Attachment;
}

/** By habit id. An absent habit stays as it is, no lines drop it, and several lines split it. */
export type Changes = Record<string, Line[]>;

export interface Scenario {
  id: string;
  name: string;
  oneOffCost: Money;
  changes: Changes;
}

export interface CheckIn {
  date: IsoDate;
  balance: Money;
}

/** Never changed in place: panels tell what an edit touched by comparing references. */
export interface Plan {
  format: typeof PLAN_FORMAT;
  version: typeof PLAN_VERSION;
  currency: string;
  monthLength: MonthLength;
  goal: Goal;
  prices: Prices;
  habits: Habit[];
  scenarios: Scenario[];
  following: string | null;
  checkIns: CheckIn[];
}
