import $ from 'jquery/slim';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { select } from '../bindings/choice';
import { focusFirstProblem, focusIn } from '../bindings/helpers/focus';
import { message, note, withValue } from '../bindings/templates';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { HabitEntry } from '../view-models/consumption-scenarios/habit-entry';
import type { NewHabitForm } from '../view-models/consumption-scenarios/new-habit-form';
import { rhythmBindings } from './parts/line-editor-view';

const LINE = '[name=habit-line]';
const RHYTHM = '.beside label:first-of-type > input';

/** The first part that a typed line left open. */
function firstGap({ known }: NewHabitForm): string {
  if (!known.name) return '[data-ref=name]';
  return known.price === undefined ? '[data-ref=price]' : RHYTHM;
}

export function mediateHabitEntry(entry: HabitEntry, plans: PlansViewModel): void {
  const view = viewWithId('habit-entry-view');
  const line = view.querySelector(LINE) as HTMLInputElement;
  plans.openId.subscribe(() => entry.clear());
  const thenFillGap = (action: () => void) => (): undefined => {
    action();
    const form = entry.form();
    focusIn(view, form ? firstGap(form) : LINE);
  };

  const formBindings = (form: NewHabitForm): Bindings => ({
    form: {
      submit() {
        if (entry.submitForm()) focusIn(view, LINE);
        else if (!focusFirstProblem(view)) focusIn(view, RHYTHM);
      },
    },
    question: message(() => form.known.problem ?? ''),
    item: select(form.item),
    newItem: { visible: () => form.isNewItem() },
    name: { field: form.name },
    price: { field: form.price },
    perDay: { field: form.perDay },
    ...rhythmBindings(form.rhythm),
    rhythmProblem: message(() => form.rhythmProblem()),
    cancel: { click: thenFillGap(() => entry.form(null)) },
  });

  // Compiling the reader's patterns takes a moment, which is better spent before the first key.
  $(line).one('focus', () => setTimeout(() => entry.warmUp()));
  // The line can be typed in before the page has started.
  entry.text(line.value);
  bind(view, {
    lineForm: { submit: thenFillGap(() => entry.submitLine()) },
    'habit-line': { textInput: entry.text },
    reading: note(() => (entry.form() ? '' : entry.reading())),
    newHabit: withValue(entry.form, formBindings),
    addHabit: { click: thenFillGap(() => entry.openForm()), visible: () => !entry.form() },
  });
}
