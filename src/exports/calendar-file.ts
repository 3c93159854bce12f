import say from '#messages/keeping';
import ical, {
  ICalAlarmRelatesTo,
  ICalAlarmType,
  ICalEventStatus,
  ICalEventTransparency,
} from 'ical-generator';
import { MS_PER_DAY, dateOfDay, dayNumber } from '../domain/calendar';
import type { IsoDate } from '../domain/calendar';
import type { Plan } from '../domain/plan/plan';
import { dateFormat } from '../format/date-format';
import { moneyFormat } from '../format/money-format';
import { remindersOf } from './reminders';
import type { Reminder } from './reminders';

/** What one export leaves for the next, so that the next can update it. */
export interface CalendarExport {
  sequence: number;
  /** The last date of each event that a calendar may now hold, by its key. */
  lastDates: Record<string, IsoDate>;
}

export interface CalendarRequest {
  plan: Plan;
  /** Tells this plan's events from another's. */
  planId: string;
  locale: string;
  /** The page's own, so that a reminder leads back to it. */
  address?: string;
  today: IsoDate;
  now: number;
  previous?: CalendarExport;
}

export interface CalendarFile {
  /** Empty when nothing lies ahead, because a calendar file must hold an event. */
  text: string;
  record: CalendarExport;
}

const ALARM_SECONDS_AFTER_MIDNIGHT = 9 * 3600;
const MS_PER_MINUTE = MS_PER_DAY / 1440;

/** Ids are any text, and the library writes a UID without escaping it. */
function uidOf(planId: string, key: string): string {
  const safe = `${planId}-${key}`.replace(/[^\w-]/g, (unit) => `.${unit.charCodeAt(0)}.`);
  return `${safe}@savings-goal-simulator`;
}

/** The library escapes what has a meaning in the format, but lets control characters through. */
const printable = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');

/** RFC 5545 puts an event's properties before its alarm, but the library writes some after it. */
function withAlarmsLast(text: string): string {
  return text.replace(/(^BEGIN:VALARM\r\n.*?^END:VALARM\r\n)(.*?)(?=^END:VEVENT\r\n)/gms, '$2$1');
}

/** An import never removes an event, so one that the plan no longer needs is sent as cancelled. */
function withdrawn(reminders: Reminder[], { previous, today }: CalendarRequest): Reminder[] {
  const kept = new Set(reminders.map(({ key }) => key));
  return Object.entries(previous?.lastDates ?? {})
    .filter(([key, lastDate]) => lastDate >= today && !kept.has(key))
    .map(([key, date]) => ({
      key,
      date,
      lastDate: date,
      title: say.withdrawn(),
      note: say.withdrawnNote(),
    }));
}

export function calendarFile(request: CalendarRequest): CalendarFile {
  const { plan, planId, locale, address, today, now, previous } = request;
  const reminders = remindersOf(
    plan,
    today,
    moneyFormat(locale, plan.currency),
    dateFormat(locale),
  );
  const all = [...reminders, ...withdrawn(reminders, request)];
  // The clock keeps the sequence rising even if the last export could not be remembered.
  const sequence = Math.max((previous?.sequence ?? 0) + 1, Math.floor(now / MS_PER_MINUTE));

  const calendar = ical({ prodId: { company: 'Savings Goal Simulator', product: 'Reminders' } });
  for (const [index, { key, title, note, date, rule, lastDate }] of all.entries()) {
    const isWanted = index < reminders.length;
    const event = calendar.createEvent({
      id: uidOf(planId, key),
      sequence,
      stamp: new Date(now),
      allDay: true,
      start: date,
      end: dateOfDay(dayNumber(date) + 1),
      repeating: rule ? `${rule};UNTIL=${lastDate.replaceAll('-', '')}` : null,
      summary: printable(title),
      // Some calendars show no URL, so the note has the address too.
      description: [note, address ?? []].flat().map(printable).join('\n'),
      url: address,
      status: isWanted ? ICalEventStatus.CONFIRMED : ICalEventStatus.CANCELLED,
      transparency: ICalEventTransparency.TRANSPARENT,
    });
    if (!isWanted) continue;
    event
      .createAlarm({ type: ICalAlarmType.display, triggerAfter: ALARM_SECONDS_AFTER_MIDNIGHT })
      .relatesTo(ICalAlarmRelatesTo.start);
  }
  return {
    text: all.length ? `${withAlarmsLast(calendar.toString())}\r\n` : '',
    record: {
      sequence,
      lastDates: Object.fromEntries(all.map(({ key, lastDate }) => [key, lastDate])),
    },
  };
}
