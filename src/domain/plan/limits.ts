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
  days: { week: { min: 0, max: 7 }, month: { min: 0, max: 31 } },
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
  plans: 100,
  nameLength: 80,
  planBytes: 2 ** 20,
  statementBytes: 25 * 2 ** 20,
};

export const FIRST_DATE = '1900-01-01';
export const LAST_DATE = '2999-12-31';

export function isWithin(value: number, { min, max }: Range): boolean {
  return value >= min && value <= max;
}

/** Counts characters, not UTF-16 units, so that an emoji is one. */
export function nameFits(name: string): boolean {
  return [...name].length <= MOST.nameLength;
}

/** Shortens a name that the app makes up, keeping the suffix whole. */
export function fitName(name: string, suffix = ''): string {
  return [...name].slice(0, MOST.nameLength - suffix.length).join('') + suffix;
}
