import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings } from '../bindings/bind';
import { radios } from '../bindings/choice';
import { focusFirstProblem, focusIn, thenFocus } from '../bindings/helpers/focus';
import { fold, foreach, note, toggle, withValue } from '../bindings/templates';
import type { DatedFields, DatedKind, DatedList } from '../view-models/goal/dated-list';
import type { GoalViewModel } from '../view-models/goal/goal-view-model';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import { linkPanel } from './link';
import { paydaysBindings } from './parts/paydays-view';

function datedFields(fields: DatedFields, { isSigned }: DatedKind): Bindings {
  return {
    name: { field: fields.name },
    amount: { field: fields.amount },
    dateLabel: { text: isSigned ? 'On' : 'By' },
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
      controls: withValue(row.isOpen, () => ({
        ...datedFields(row.fields, list.kind),
        remove: { click: thenFocus(view, 'add', row.remove) },
      })),
    })),
    newEntry: withValue(list.form, (form) => ({
      ...datedFields(form, list.kind),
      add: { text: `Add this ${list.kind.singular}` },
      form: {
        submit() {
          if (list.add()) focusIn(view, 'form [data-ref=name]');
          else focusFirstProblem(view);
        },
      },
    })),
  };
}

export function mediateGoal(goal: GoalViewModel, plans: PlansViewModel): void {
  linkPanel(goal, plans);
  plans.openId.subscribe(() => [goal.events, goal.moreGoals].forEach((list) => list.clearForm()));
  const style = (): object => ({ '--currency': JSON.stringify(goal.money().symbol) });
  ko.applyBindingAccessorsToNode(document.body, { style }, null);

  const panel = viewWithId('savings-goal-view');
  const [paydaysFold, paydays] = fold(() => ({
    ...paydaysBindings(goal.paydays),
    perPayday: { visible: () => goal.state().paydays },
    depositPerPayday: { field: goal.depositPerPayday },
    perMonth: { visible: () => !goal.isPaidMonthly() },
    bothWays: { visible: () => goal.state().paydays && !goal.isPaidMonthly() },
    otherDeposit: { field: goal.otherDeposit },
  }));
  const [eventsFold, events] = fold((view) => datedList(goal.events, view));
  const [goalsFold, moreGoals] = fold((view) => datedList(goal.moreGoals, view));
  const [optionsFold, options] = fold(() => ({
    apy: { field: goal.apy },
    inflation: { field: goal.inflation },
    monthLength: radios(goal.monthLength),
  }));
  bind(panel, {
    example: { visible: goal.isExample },
    'goal-name': { field: goal.name },
    'goal-amount': { field: goal.amount },
    'goal-months': { field: goal.months },
    'goal-deadline': { field: goal.deadlineDate },
    'goal-start': { field: goal.start },
    alreadySaved: { field: goal.alreadySaved },
    deadline: { figure: goal.deadline },
    'target-per-month': { figure: goal.target },
    doneGoals: foreach(
      () => goal.doneGoals(),
      ({ id, words }) => ({
        words: { text: words },
        reopen: {
          click() {
            goal.reopen(id);
            focusIn(panel, 'h2');
          },
        },
      }),
    ),
    paydaysSummary: { text: () => goal.paydaysSummary() },
    eventsSummary: { text: () => goal.eventsSummary() },
    goalsSummary: { text: () => goal.goalsSummary() },
    optionsSummary: { text: () => goal.optionsSummary() },
    ...{ paydaysFold, paydays, eventsFold, events, goalsFold, moreGoals, optionsFold, options },
  });
}
