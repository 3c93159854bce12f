import type { Line } from './plan';

export interface Range {
  min: number;
  max: number;
}

export const RANGES = {
  goal: { min: 1, max: 1e12 },
  amount: { min: 0, max: 1e12 },
  price: { min: 0, max: 1e9 },
  months: { min: 1, max: 600 },
  percent: { min: 0, max: 50 },
  event: { min: -1e12, max: 1e12 },
  days: { min: 0, max: 31 },
  every: { min: 1, max: 365 },
  paydayWeeks: { min: 1, max: 4 },
  dayOfMonth: { min: 1, max: 31 },
  perDay: { min: 0, max: 20 },
  extraShots: { min: 0, max: 6 },
};

export const MOST = {
  scenarios: 6,
  habits: 30,
  lines: 4,
  items: 200,
  sizes: 6,
  checkIns: 1000,
  moreGoals: 9,
  events: 100,
  paydaysPerMonth: 2,
  merchantMoves: 200,
  plans: 100,
  /** In a lineage, which keeps a link short. */
  copies: 16,
  /** For merging: of one plan, and then the characters of every plan's together. */
  keptStates: 20,
  keptCharacters: 300_000,
  nameLength: 80,
  planBytes: 2 ** 20,
  statementBytes: 25 * 2 ** 20,
  unpackedBytes: 200 * 2 ** 20,
};

export const FIRST_DATE = '1900-01-01';
export const LAST_DATE = '2999-12-31';

export function isWithin(value: number, { min, max }: Range): boolean {
  return value >= min && value <= max;
}

const MOST_DAYS_IN = { day: 1, week: 7, month: 31, year: 366 };

/** On how many days of its period a line can happen. */
export function daysRange({ per, every = 1 }: Pick<Line, 'per' | 'every'>): Range {
  return { ...RANGES.days, max: Math.min(MOST_DAYS_IN[per] * every, RANGES.days.max) };
}

/** Counts characters, not UTF-16 units, so that an emoji is one. */
export function nameFits(name: string): boolean {
  return [...name].length <= MOST.nameLength;
}

/** Shortens a name that the app makes up, keeping the suffix whole. */
export function fitName(name: string, suffix = ''): string {
  return [...name].slice(0, MOST.nameLength - suffix.length).join('') + suffix;
}
