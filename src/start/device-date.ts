import type { IsoDate } from '../domain/calendar';

/** The date on this device's calendar. */
export function deviceDate(): IsoDate {
  const now = new Date();
  return new Date(+now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
