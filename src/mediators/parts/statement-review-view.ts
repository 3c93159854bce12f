import ko from 'knockout';
import type { Bindings } from '../../bindings/bind';
import { foreach, note } from '../../bindings/templates';
import type { Review } from '../../statements/habits/review';
import { nameOf } from '../../text/words';
import { byId, keyedRows } from '../../view-models/common/derived';
import { reviewWords } from '../../view-models/statement/review-words';
import type { StatementViewModel } from '../../view-models/statement/statement-view-model';

export function reviewBindings({ review: current, money, formats }: StatementViewModel): Bindings {
  // The view may be read once more between the review's end and its own removal.
  let last = current() as Review;
  const review = (): Review => (last = current() ?? last);
  const words = ko.pureComputed(() => reviewWords(review(), money(), formats.date));
  const habits = keyedRows(
    () => review().habits,
    byId,
    (habit) => ({ habit }),
  );
  return {
    pace: { attr: () => ({ 'data-pace': words().goalDate && words().status }) },
    spending: { text: () => words().spending },
    goalDate: { text: () => words().goalDate },
    table: { visible: () => habits().length },
    habits: foreach(habits, ({ habit }) => ({
      habit: { attr: () => ({ 'data-habit': habit().id }) },
      name: { text: () => nameOf(habit()) },
      'planned-spend': { text: () => money().exact(habit().planned) },
      'actual-spend': { text: () => money().exact(habit().actual) },
    })),
    stillCharged: note(() => words().stillCharged),
    newHabits: note(() => words().newHabits),
  };
}
