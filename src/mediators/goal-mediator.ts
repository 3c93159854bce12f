import say from '#messages/goal';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings, ElementBindings } from '../bindings/bind';
import { radios } from '../bindings/choice';
import { focusFirstProblem, focusIn, thenFocus } from '../bindings/helpers/focus';
import { foreach, note, toggle, withValue } from '../bindings/templates';
import { regularTransfer } from '../domain/living/balance';
import { withoutExample } from '../domain/plan/example/example-edits';
import { EXAMPLE_HABIT } from '../domain/plan/example/example-plan';
import { same } from '../domain/same';
import { derived } from '../view-models/common/derived';
import type { DatedFields, DatedKind, DatedList } from '../view-models/goal/dated-list';
import type { GoalViewModel } from '../view-models/goal/goal-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { linkPanel } from './link';
import { paydaysBindings } from './parts/paydays-view';

function datedFields(fields: DatedFields, { isSigned }: DatedKind): Bindings {
  return {
    name: { field: fields.name },
    amount: { field: fields.amount },
    dateLabel: { text: isSigned ? say.on() : say.by() },
    date: { field: fields.date },
    signed: { visible: () => isSigned },
    direction: radios(fields.direction),
  };
}

function datedList(list: DatedList, view: HTMLElement): Bindings {
  return {
    rows: foreach(list.rows, (row) => ({
      toggle: toggle(row.isOpen),
      summary: { text: row.summary },
      note: note(row.note),
      hint: note(row.hint),
      controls: withValue(row.isOpen, () => ({
        ...datedFields(row.fields, list.kind),
        remove: { click: thenFocus(view, 'add', row.remove) },
      })),
    })),
    newEntry: withValue(list.form, (form) => ({
      ...datedFields(form, list.kind),
      add: { text: list.kind.addLabel() },
      form: {
        submit() {
          if (list.add()) focusIn(view, 'form [data-ref=name]');
          else focusFirstProblem(view);
        },
      },
    })),
  };
}

/** A button that reads as a summary once something is set behind it. */
function rareFact(
  isOpen: ko.Observable<boolean>,
  purpose: string,
  summary: () => string,
): ElementBindings {
  return { ...toggle(isOpen), text: () => summary() || purpose, css: () => ({ set: !!summary() }) };
}

function paydaysAndDeposit(goal: GoalViewModel): Bindings {
  return {
    ...paydaysBindings(goal.paydays),
    perPayday: { visible: () => goal.state().paydays },
    depositPerPayday: { field: goal.depositPerPayday },
    perMonth: { visible: () => !goal.isPaidMonthly() },
    bothWays: { visible: () => goal.state().paydays && !goal.isPaidMonthly() },
    otherDeposit: { field: goal.otherDeposit },
  };
}

/** The date reads as words until it is pressed, and then the press should open the calendar. */
function openCalendar(_: unknown, { target }: Event): true {
  (target as HTMLInputElement).showPicker?.();
  return true;
}

export function mediateGoal(goal: GoalViewModel, plans: PlansViewModel): void {
  linkPanel(goal, plans);
  plans.openId.subscribe(() => [goal.events, goal.moreGoals].forEach((list) => list.clearForm()));
  const style = (): object => {
    const [before, after] = goal
      .money()
      .affixes.map((text) => (text ? JSON.stringify(text) : 'none'));
    return { '--currency': before, '--currency-after': after };
  };
  ko.applyBindingAccessorsToNode(document.body, { style }, null);

  const panel = viewWithId('savings-goal-view');
  const focusName = (): void => focusIn(panel, '[name=goal-name]');
  const transfer = derived(() =>
    plans.openPlan().following === null ? 0 : regularTransfer(plans.openPlan()),
  );
  const isExample = (): boolean =>
    goal.isExample() && plans.openPlan().habits.some((habit) => same(habit, EXAMPLE_HABIT));
  const shows = {
    paydays: ko.observable(false),
    events: ko.observable(false),
    goals: ko.observable(false),
    options: ko.observable(false),
  };
  bind(panel, {
    'goal-name': { field: goal.name },
    'goal-amount': { field: goal.amount },
    'goal-deadline': { field: goal.deadlineDate, event: { pointerup: openCalendar } },
    deadline: { rich: goal.deadline, visible: () => goal.leading.isMain() },
    openDeadline: {
      rich: () => goal.dateFigure(goal.leading.deadline()),
      visible: () => !goal.leading.isMain(),
    },
    savedLabel: { text: () => goal.savedLabel() },
    'goal-months': { field: goal.months },
    monthsUnit: { text: () => say.monthsAfter({ count: goal.leading.goal().months }) },
    alreadySaved: { field: goal.alreadySaved },
    need: { text: () => (isExample() ? '' : goal.need()) },
    example: { visible: isExample },
    startOwn: {
      click() {
        plans.apply({
          changes: withoutExample(plans.openPlan()),
          undoMessage: say.exampleRemoved(),
        });
        focusName();
      },
    },
    doneGoals: foreach(
      () => goal.doneGoals(),
      ({ id, words }) => ({
        words: { text: words },
        reopen: { click: () => (goal.reopen(id), focusIn(panel, 'h2')) },
      }),
    ),
    showPaydays: rareFact(shows.paydays, say.paydays(), () => goal.paydaysSummary(transfer())),
    showEvents: rareFact(shows.events, say.events(), () => goal.eventsSummary()),
    showGoals: rareFact(shows.goals, say.anotherGoal(), () => goal.goalsSummary()),
    showOptions: rareFact(shows.options, say.more(), () => goal.optionsSummary()),
    paydays: withValue(shows.paydays, () => paydaysAndDeposit(goal)),
    events: withValue(shows.events, (_, view) => datedList(goal.events, view)),
    moreGoals: withValue(shows.goals, (_, view) => datedList(goal.moreGoals, view)),
    options: { visible: shows.options },
    'goal-start': { field: goal.start },
    apy: { field: goal.apy },
    inflation: { field: goal.inflation },
    monthLength: radios(goal.monthLength),
    'target-per-month': { text: goal.target },
  });
}
