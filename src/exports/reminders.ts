import say from '#messages/keeping';
import { dateOfDay, dayNumber } from '../domain/calendar';
import type { IsoDate } from '../domain/calendar';
import { forecastFromNow } from '../domain/forecast/forecast';
import type { ScenarioForecast } from '../domain/forecast/forecast';
import { paydaysBetween } from '../domain/forecast/paydays';
import { datedTransfers } from '../domain/forecast/steps';
import { followedOf, regularTransfer } from '../domain/living/balance';
import { firstCountedDay, monthEnds, transferDays } from '../domain/living/transfer-days';
import type { Money, Paydays, Plan } from '../domain/plan/plan';
import type { DateFormat } from '../format/date-format';
import type { MoneyFormat } from '../format/money-format';
import { nameOf } from '../text/words';

/** One all-day calendar event, or a series of them. */
export interface Reminder {
  /** Says what the reminder is for, and stays the same when its date, amount or name changes. */
  key: string;
  title: string;
  note: string;
  date: IsoDate;
  /** An RFC 5545 recurrence rule without its end, which is `lastDate`. */
  rule?: string;
  lastDate: IsoDate;
}

type Dates = Pick<Reminder, 'key' | 'date' | 'rule' | 'lastDate'>;

interface Span {
  first: number;
  last: number;
}

const WARNING_DAYS = 7;
/** Each renewal is an event of its own, so fifty years of them would swamp a calendar. */
const RENEWALS_AHEAD_DAYS = 3653;

function series(key: string, days: number[], rule: string): Dates[] {
  const [first, last] = [days[0], days.at(-1)];
  if (first === undefined || last === undefined) return [];
  return [{ key, rule, date: dateOfDay(first), lastDate: dateOfDay(last) }];
}

/**
 * A calendar skips a month that lacks the day, but a payday falls on that month's last. Not every
 * calendar understands the rule that says so, and so February gets a series of its own.
 */
function monthly(key: string, dayOfMonth: number, { first, last }: Span): Dates[] {
  const days = paydaysBetween({ per: 'month', days: [dayOfMonth] }, first, last);
  if (dayOfMonth <= 28) return series(key, days, `FREQ=MONTHLY;BYMONTHDAY=${dayOfMonth}`);
  if (dayOfMonth === 31) return series(key, days, 'FREQ=MONTHLY;BYMONTHDAY=-1');
  const isInFebruary = (day: number): boolean => dateOfDay(day).includes('-02-');
  return [
    ...series(
      key,
      days.filter((day) => !isInFebruary(day)),
      `FREQ=MONTHLY;BYMONTH=1,3,4,5,6,7,8,9,10,11,12;BYMONTHDAY=${dayOfMonth}`,
    ),
    ...series(`${key}-february`, days.filter(isInFebruary), 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=-1'),
  ];
}

function recurring(key: string, paydays: Paydays, span: Span): Dates[] {
  return paydays.per === 'month'
    ? paydays.days.flatMap((day, index) => monthly(`${key}-${index + 1}`, day, span))
    : series(
        `${key}-1`,
        paydaysBetween(paydays, span.first, span.last),
        `FREQ=WEEKLY;INTERVAL=${paydays.every}`,
      );
}

/** From today until the last open goal is due or, if it will be late, until it is reached. */
function spanOf(plan: Plan, { goals }: ScenarioForecast, today: IsoDate): Span {
  const ends = goals
    .filter(({ doneOn }) => !doneOn)
    .flatMap(({ deadline, arrival }) => [deadline, arrival.date ?? deadline]);
  const first = firstCountedDay(plan, today);
  return { first, last: Math.max(first - 1, ...ends.map(dayNumber)) };
}

/** What someone who follows a plan has to do from today on. With no scenario followed, habits stay. */
export function remindersOf(
  plan: Plan,
  today: IsoDate,
  money: MoneyFormat,
  inWords: DateFormat,
): Reminder[] {
  const scenario = followedOf(plan);
  const forecast = forecastFromNow(plan, scenario);
  const span = spanOf(plan, forecast, today);
  const open = forecast.goals.filter(({ doneOn }) => !doneOn);
  const name = nameOf(plan.goal.doneOn ? (open[0] ?? plan.goal) : plan.goal);
  const note = say.reminderNote({ name });
  const once = (key: string, date: IsoDate, title: string): Reminder[] =>
    date >= today ? [{ key, title, note, date, lastDate: date }] : [];
  const move = (amount: Money, name: string): string =>
    (amount > 0 ? say.remindToMove : say.remindToTake)({
      amount: money.short(Math.abs(amount)),
      name,
    });

  const transfer = forecast.worstStatus === 'reached' ? 0 : regularTransfer(plan);
  const transfers = (transfer ? recurring('transfer', transferDays(plan), span) : []).map(
    (dates) => ({ ...dates, note, title: move(transfer, name) }),
  );
  const checkIns = recurring('check-in', monthEnds(plan), span).map((dates) => ({
    ...dates,
    title: say.remindToCheckIn({ name }),
    note: say.checkInNote(),
  }));
  const deadlines = open.flatMap((goal) =>
    once(
      goal.id === null ? 'deadline' : `deadline-${goal.id}`,
      goal.deadline,
      say.remindOfDeadline({ name: nameOf(goal), amount: money.short(goal.amount) }),
    ),
  );
  const events = (plan.events ?? [])
    .filter(({ date }) => date > forecast.openingDate)
    .flatMap((event) => once(`event-${event.id}`, event.date, move(event.amount, nameOf(event))));

  // A habit's renewals are numbered from the start, so that each keeps its key as time passes.
  const counts = new Map<string, number>();
  const from = dateOfDay(dayNumber(plan.goal.start) + 1);
  const until = dateOfDay(Math.min(span.last, span.first + RENEWALS_AHEAD_DAYS));
  const renewals = datedTransfers(plan, scenario, from, until).flatMap((renewal) => {
    const { id, date, amount, cancelled } = renewal;
    counts.set(id, (counts.get(id) ?? 0) + 1);
    const key = `${id}-${counts.get(id)}`;
    const warnOn = dateOfDay(Math.max(dayNumber(date) - WARNING_DAYS, dayNumber(today)));
    const warning = say.remindToCancel({ name: nameOf(renewal), date: inWords(date) });
    return [
      ...(cancelled && date >= today ? once(`cancel-${key}`, warnOn, warning) : []),
      ...(date > forecast.openingDate
        ? once(`renewal-${key}`, date, move(amount, nameOf(renewal)))
        : []),
    ];
  });
  return [...transfers, ...checkIns, ...deadlines, ...events, ...renewals];
}
