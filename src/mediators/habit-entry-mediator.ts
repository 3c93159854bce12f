import say from '#messages/habit-entry';
import $ from 'jquery/slim';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { select } from '../bindings/choice';
import { focusFirstProblem, focusIn } from '../bindings/helpers/focus';
import { foreach, message, withValue } from '../bindings/templates';
import { USUAL_RHYTHMS } from '../read/habit-line/rhythm';
import type { ExampleOffers } from '../view-models/consumption-scenarios/example-offers';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { HabitEntry } from '../view-models/consumption-scenarios/habit-entry';
import type { NewHabitForm } from '../view-models/consumption-scenarios/new-habit-form';
import { relay } from './link';
import { rhythmBindings } from './parts/line-editor-view';

const LINE = '[name=habit-line]';
const RHYTHM = '.beside label:first-of-type > input';
/** The group and not its first button, which a second Enter or a space would press. */
const ANSWERS = '[data-ref=howOften]';
const STARTERS = ['lunchOut', 'takeaway', 'streaming', 'drinks', 'taxis'] as const;
const LINES_SHOWN = 5;

/** The first part that a typed line left open. */
function firstGap({ known }: NewHabitForm): string {
  if (!known.name) return '[data-ref=name]';
  return known.price === undefined ? '[data-ref=price]' : RHYTHM;
}

export function mediateHabitEntry(
  entry: HabitEntry,
  offers: ExampleOffers,
  plans: PlansViewModel,
): void {
  const view = viewWithId('habit-entry-view');
  const line = view.querySelector(LINE) as HTMLInputElement;
  plans.openId.subscribe(() => entry.clear());
  offers.remarks.subscribe((remark) => plans.remarks.notifySubscribers(remark));
  relay(plans.openPlan, (plan) => offers.see(plans.openId.peek(), plan));

  const backToLine = (): void => {
    focusIn(view, LINE);
    line.setSelectionRange(line.value.length, line.value.length);
  };
  const thenFillGap = (action: () => void) => (): undefined => {
    action();
    const form = entry.form();
    if (form) focusIn(view, firstGap(form));
    else if (entry.asksHowOften()) focusIn(view, ANSWERS);
    else backToLine();
  };

  const formBindings = (form: NewHabitForm): Bindings => ({
    form: {
      submit() {
        if (entry.submitForm()) backToLine();
        else if (!focusFirstProblem(view)) focusIn(view, RHYTHM);
      },
    },
    // Beside the field that has the focus, since a phone cannot show the whole form.
    question: message(() => (firstGap(form) !== RHYTHM && form.known.problem) || ''),
    rhythmQuestion: message(() => (firstGap(form) === RHYTHM && form.known.problem) || ''),
    item: select(form.item),
    newItem: { visible: () => form.isNewItem() },
    name: { field: form.name },
    price: { field: form.price },
    perDay: { field: form.perDay },
    ...rhythmBindings(form.rhythm),
    rhythmProblem: message(() => form.rhythmProblem()),
    cancel: { click: thenFillGap(() => entry.form(null)) },
  });

  // A field of one line would join pasted lines. Phone keyboards insert them with no paste event.
  const takeLines = (event: Event, text?: string | null): void => {
    if (!text || !/[\n\r]/.test(text)) return;
    const { value, selectionStart, selectionEnd } = line;
    const whole = value.slice(0, selectionStart ?? 0) + text + value.slice(selectionEnd ?? 0);
    if (entry.takeLines(whole)) event.preventDefault();
  };
  line.addEventListener('paste', (event) => takeLines(event, event.clipboardData?.getData('text')));
  line.addEventListener('beforeinput', (event) => takeLines(event, event.data));
  // Compiling the reader's patterns takes a moment, which is better spent before the first key.
  $(line).one('focus', () => setTimeout(() => entry.warmUp()));
  // The line can be typed in before the page has started.
  entry.text(line.value);
  bind(view, {
    lineForm: { submit: thenFillGap(() => entry.submitLine()) },
    'habit-line': { textInput: entry.text, attr: () => ({ placeholder: entry.placeholder() }) },
    add: { visible: () => entry.hasText() && !entry.form() },
    starters: { visible: () => entry.offersStarters() },
    ...Object.fromEntries(
      STARTERS.map((key) => [key, { click: thenFillGap(() => entry.text(`${say[key]()} `)) }]),
    ),
    help: { visible: () => entry.reading() },
    reading: { text: () => entry.reading() },
    useFields: { click: thenFillGap(() => entry.openForm()) },
    howOften: { visible: () => entry.asksHowOften() },
    answers: foreach(
      () => [...USUAL_RHYTHMS],
      (usual) => ({
        answer: {
          text: () => say[usual](),
          attr: () => ({ value: usual }),
          click: thenFillGap(() => entry.answer(usual)),
        },
      }),
    ),
    newHabit: withValue(entry.form, formBindings),
    waiting: { visible: () => entry.waiting().length },
    waitingCount: { text: () => say.waiting({ count: entry.waiting().length }) },
    waitingLines: { text: () => entry.waiting().slice(0, LINES_SHOWN).join('\n') },
    skip: { click: thenFillGap(() => entry.nextLine()) },
    skipAll: { click: thenFillGap(() => entry.clear()) },
  });
}
