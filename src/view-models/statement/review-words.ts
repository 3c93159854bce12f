import { sum } from 'd3-array';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { Review } from '../../statements/habits/review';
import type { DateFormat } from '../../format/date-format';
import type { MoneyFormat } from '../../format/money-format';
import { count, listed, nameOf } from '../../text/words';

export interface ReviewWords {
  spending: string;
  goalDate: string;
  /** The status at this pace, for the colour beside the words. */
  status: string;
  stillCharged: string;
  newHabits: string;
}

function spendingWords(
  { period, habits, isAnySeen }: Review,
  money: MoneyFormat,
  date: DateFormat,
): string {
  const days = `From ${period.map((day) => date(dateOfDay(day))).join(' to ')}`;
  if (!habits.length)
    return 'None of your habits came from a statement, so there is nothing to set this one against.';
  const [planned, actual] = [
    sum(habits, (habit) => habit.planned),
    sum(habits, (habit) => habit.actual),
  ];
  const difference = `${money.exact(Math.abs(actual - planned))} ${actual > planned ? 'more' : 'less'} than planned`;
  const doubt = isAnySeen
    ? ''
    : ' None of them is in this file, so check that it is the right account’s.';
  return `${days} you spent ${money.exact(actual)} on these habits, ${actual === planned ? 'just as planned' : difference}.${doubt}`;
}

/** "you reach your goal on Jun 3, 2027, 12 days later than planned, and still in time" */
function arrivalWords(
  forecast: ScenarioForecast,
  planned: ScenarioForecast,
  date: DateFormat,
): string {
  const { arrival, worstStatus } = forecast;
  if (arrival.status === 'reached') return 'you have already reached your goal';
  if (!arrival.date) return 'nothing is left to save, so the goal comes no closer';
  const later = planned.arrival.date
    ? dayNumber(arrival.date) - dayNumber(planned.arrival.date)
    : null;
  const shift = later
    ? `, ${count(Math.abs(later), 'day')} ${later > 0 ? 'later' : 'sooner'} than planned`
    : later === 0
      ? ', as planned'
      : '';
  const inTime = isOnTime(worstStatus)
    ? 'That is in time'
    : isOnTime(arrival.status)
      ? 'Another goal would be late'
      : 'That is after your deadline';
  return `you reach your goal on ${date(arrival.date)}${shift}. ${inTime}`;
}

export function reviewWords(review: Review, money: MoneyFormat, date: DateFormat): ReviewWords {
  const { habits, newcomers, asPlanned, atThisPace, withNewcomers } = review;
  const charged = habits.filter(({ isStillCharged }) => isStillCharged);
  const names = newcomers.map(
    ({ name, costPerYear }) => `${name} (${money.exact(costPerYear)} a year)`,
  );
  const [them, have] = newcomers.length > 1 ? ['those', 'New habits'] : ['that', 'A new habit'];
  const isWorse = withNewcomers.arrival.date !== atThisPace.arrival.date;
  const effect = isWorse
    ? ` With ${them} too, ${arrivalWords(withNewcomers, asPlanned, date)}.`
    : '';
  return {
    spending: spendingWords(review, money, date),
    goalDate: habits.length ? `At this pace ${arrivalWords(atThisPace, asPlanned, date)}.` : '',
    status: atThisPace.worstStatus,
    stillCharged: charged
      .map(
        (habit) =>
          `${nameOf(habit)} is cancelled in your plan, but was still charged ${money.exact(habit.actual)}.`,
      )
      .join(' '),
    newHabits: names.length ? `${have}, not in your plan: ${listed(names)}.${effect}` : '',
  };
}
