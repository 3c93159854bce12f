import type { IsoDate, MonthLength } from '../calendar';

/** A whole number of the currency's minor unit. */
export type Money = number;
export const PERS = ['day', 'week', 'month', 'year'] as const;
export type Per = (typeof PERS)[number];
export const KINDS = ['treat', 'meal', 'subscription', 'service', 'essential'] as const;
/** What a thing is, which decides what advice may do with it. It changes no figure. */
export type Kind = (typeof KINDS)[number];
export type Attachment = 'easy' | 'normal' | 'love' | 'keep';

export const PLAN_FORMAT = 'savings-goal-plan';
/** The newest version of the format that this app reads. */
export const PLAN_VERSION = 2;

export interface Goal {
  name: string;
  amount: Money;
  /** With a deadline, this is only the month that it falls in. */
  months: number;
  deadline?: IsoDate;
  /** The day on which the goal's money was taken out. */
  doneOn?: IsoDate;
  start: IsoDate;
  alreadySaved: Money;
  otherDepositPerMonth: Money;
  apyPercent: number;
  inflationPercent: number;
}

/** A further goal, which draws on the same balance as the main one. */
export interface OtherGoal {
  id: string;
  name: string;
  amount: Money;
  deadline: IsoDate;
  doneOn?: IsoDate;
}

/** Money on a date. A bonus is positive, and a bill or a withdrawal is negative. */
export interface MoneyEvent {
  id: string;
  name: string;
  date: IsoDate;
  amount: Money;
  /** On money that paid for a part of a goal: its id, or null for the main goal. It changes no figure. */
  paidFor?: string | null;
}

/** `from` is any one payday. A day past the end of a month means that month's last. */
export type Paydays =
  { per: 'week'; every: number; from: IsoDate } | { per: 'month'; days: number[] };

/** When the plan was last changed while it was being followed. */
export interface FollowedFrom {
  date: IsoDate;
  oneOffPaid: boolean;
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
  kind?: Kind;
}

/**
 * A person's correction to how a statement's payments are grouped: those known by `key` belong to
 * the merchant `into`. A part that was split off goes into itself.
 */
export interface MerchantMove {
  key: string;
  into: string;
}

export interface Prices {
  extraShot: Money;
  items: Item[];
}

/** Something bought `perDay` times on `days` days of every `every` days, weeks, months or years. */
export interface Line {
  item: string;
  size: string;
  extraShots: number;
  perDay: number;
  days: number;
  per: Per;
  /** Absent is 1. */
  every?: number;
  /** Any one date of payment. The cost then falls on its dates and is not spread out. */
  renews?: IsoDate;
}

export interface Habit extends Line {
  id: string;
  attachment?: Attachment;
  /** Whose habit it is, where people save together. It changes no figure. */
  owner?: string;
}

/** By habit id. An absent habit stays as it is, no lines drop it, and several lines split it. */
export type Changes = Record<string, Line[]>;

export interface Scenario {
  id: string;
  name: string;
  oneOffCost: Money;
  changes: Changes;
  /** Set while the name is the one that advice gave. It changes no figure. */
  isAsSuggested?: boolean;
}

export interface Transfers {
  count: number;
  /** Of them all together. */
  amount: Money;
}

/** Where two share a day, the later one rules: the earlier is the balance before a payment. */
export interface CheckIn {
  date: IsoDate;
  balance: Money;
  /** On a balance that was only worked out: the transfers that it assumes. It changes no figure. */
  unconfirmed?: Transfers;
}

/** Never changed in place: panels tell what an edit touched by comparing references. */
export interface Plan {
  format: typeof PLAN_FORMAT;
  version: 1 | typeof PLAN_VERSION;
  currency: string;
  monthLength: MonthLength;
  goal: Goal;
  prices: Prices;
  habits: Habit[];
  scenarios: Scenario[];
  following: string | null;
  checkIns: CheckIn[];
  moreGoals?: OtherGoal[];
  events?: MoneyEvent[];
  paydays?: Paydays;
  followedFrom?: FollowedFrom;
  merchantMoves?: MerchantMove[];
}
