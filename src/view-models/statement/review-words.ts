import say from '#messages/statement';
import { sum } from 'd3-array';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import type { ScenarioForecast } from '../../domain/forecast/forecast';
import type { DateFormat } from '../../format/date-format';
import type { MoneyFormat } from '../../format/money-format';
import type { Review } from '../../statements/habits/review';
import { listInWords } from '../../text/language';
import { nameOf } from '../../text/words';

export interface ReviewWords {
  spending: string;
  goalDate: string;
  /** The status at this pace, for the colour beside the words. */
  status: string;
  stillCharged: string;
  newHabits: string;
}

function spendingWords(
  { period: [first, last], habits, isAnySeen }: Review,
  money: MoneyFormat,
  date: DateFormat,
): string {
  if (!habits.length) return say.nothingToCompare();
  const actual = sum(habits, (habit) => habit.actual);
  const over = actual - sum(habits, (habit) => habit.planned);
  const compared = (over > 0 ? say.spentMore : over < 0 ? say.spentLess : say.spentAsPlanned)({
    from: date(dateOfDay(first)),
    to: date(dateOfDay(last)),
    spent: money.exact(actual),
    difference: money.exact(Math.abs(over)),
  });
  return isAnySeen ? compared : `${compared} ${say.noneSeen()}`;
}

/** When the goal is reached at the statement's pace, with so many new habits paid for too. */
function arrivalWords(
  { arrival, worstStatus }: ScenarioForecast,
  { arrival: planned }: ScenarioForecast,
  newHabits: number,
  date: DateFormat,
): string {
  if (arrival.status === 'reached') return say.paceReached({ newHabits });
  if (!arrival.date) return say.paceNever({ newHabits });
  const later = planned.date ? dayNumber(arrival.date) - dayNumber(planned.date) : 0;
  const unshifted = planned.date ? say.paceAsPlanned : say.paceArrives;
  const arrives = later > 0 ? say.paceLater : later < 0 ? say.paceSooner : unshifted;
  const late = isOnTime(arrival.status) ? say.otherGoalLate : say.afterDeadline;
  const verdict = isOnTime(worstStatus) ? say.inTime() : late();
  return `${arrives({ newHabits, date: date(arrival.date), days: Math.abs(later) })} ${verdict}`;
}

function newHabitsWords(review: Review, money: MoneyFormat, date: DateFormat): string {
  const { newcomers, asPlanned, atThisPace, withNewcomers } = review;
  const count = newcomers.length;
  if (!count) return '';
  const habits = listInWords(
    newcomers.map(({ name, costPerYear }) =>
      say.newHabit({ name, cost: money.exact(costPerYear) }),
    ),
  );
  const found = say.newHabits({ count, habits });
  if (withNewcomers.arrival.date === atThisPace.arrival.date) return found;
  return `${found} ${arrivalWords(withNewcomers, asPlanned, count, date)}`;
}

export function reviewWords(review: Review, money: MoneyFormat, date: DateFormat): ReviewWords {
  const { habits, asPlanned, atThisPace } = review;
  return {
    spending: spendingWords(review, money, date),
    goalDate: habits.length ? arrivalWords(atThisPace, asPlanned, 0, date) : '',
    status: atThisPace.worstStatus,
    stillCharged: habits
      .filter(({ isStillCharged }) => isStillCharged)
      .map((habit) => say.stillCharged({ name: nameOf(habit), amount: money.exact(habit.actual) }))
      .join(' '),
    newHabits: newHabitsWords(review, money, date),
  };
}
