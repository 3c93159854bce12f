import * as v from 'valibot';
import { isIsoDate } from '../domain/calendar';
import type { CalendarExport } from '../exports/calendar-file';
import { Remembered } from './remembered';

const exportSchema = v.object({
  sequence: v.pipe(v.number(), v.safeInteger()),
  lastDates: v.record(v.string(), v.pipe(v.string(), v.check(isIsoDate))),
});

const exportOf = (planId: string): Remembered => new Remembered(`calendar:${planId}`);

export function lastCalendarExport(planId: string): CalendarExport | undefined {
  const value = exportOf(planId).read();
  return v.is(exportSchema, value) ? value : undefined;
}

export function rememberCalendarExport(planId: string, record: CalendarExport): void {
  exportOf(planId).write(record);
}
