import say from '#messages/today';
import type { Bindings, ElementBindings } from '../../bindings/bind';
import { select } from '../../bindings/choice';
import { focusFirstProblem, focusIn } from '../../bindings/helpers/focus';
import { foreach, note, withValue } from '../../bindings/templates';
import type { DueGoal } from '../../domain/plan/goals';
import { nameOf } from '../../text/words';
import { keyedRows } from '../../view-models/common/derived';
import type { DueQuestion } from '../../view-models/today/due-question';
import type { GoalMoment } from '../../view-models/today/goal-moment';
import type { SpendingQuestion } from '../../view-models/today/spending-question';
import type { TodayViewModel } from '../../view-models/today/today-view-model';
import { answering, todayPanel } from './focus-answer';

const naming = (goal: () => DueGoal): ElementBindings => ({
  attr: () => ({ 'data-goal': goal().id ?? undefined }),
});

function dueBindings(due: DueQuestion): Bindings {
  return {
    'confirm-transfer': { click: answering(() => due.confirm()) },
    'not-yet': {
      visible: () => !due.isPutOff(),
      click() {
        due.isPutOff(true);
        focusIn(todayPanel(), '[data-ref=cost]');
      },
    },
    putOff: withValue(due.isPutOff, () => ({
      cost: { rich: () => due.costOfSkipping() },
      'skip-transfer': { text: () => due.skipLabel(), click: answering(() => due.skip()) },
    })),
  };
}

function spendingBindings(spending: SpendingQuestion, today: TodayViewModel): Bindings {
  const closing = (answer: () => unknown): (() => undefined) =>
    answering(() => answer() !== false && today.takingOut(null));
  const goals = keyedRows(
    () => spending.goals(),
    ({ id }) => id,
    (goal) => goal,
  );
  return {
    hint: note(() => spending.hint()),
    several: { visible: () => goals().length > 1 },
    partGoal: select(spending.partGoal),
    part: { submit: closing(() => spending.payPart()) },
    amount: { field: spending.amount },
    'paid-part': { text: () => spending.partLabel() },
    goals: foreach(goals, (goal) => ({
      'goal-paid': {
        ...naming(goal),
        text: () => say.allOf({ name: nameOf(goal()) }),
        click: closing(() => spending.payWhole(goal())),
      },
    })),
    other: { click: closing(() => spending.withdraw()) },
    typo: {
      visible: () => spending.drop()?.replaced,
      click: closing(() => today.balance.forgetDrop()),
    },
    cancel: { visible: () => !spending.drop(), click: closing(() => undefined) },
  };
}

function momentBindings(moment: GoalMoment, today: TodayViewModel): Bindings {
  return {
    words: note(() => moment.words()),
    'goal-paid': {
      ...naming(moment.goal),
      css: () => ({ primary: today.celebrates() }),
      click: answering(() => moment.markDone()),
    },
    paidBefore: {
      visible: () => moment.mayBePaid(),
      click: answering(() => moment.markPaidBefore()),
    },
    overdue: { visible: () => !moment.isReached(), submit: answering(() => moment.moveDeadline()) },
    newDeadline: { field: moment.newDeadline },
  };
}

function balanceBindings(today: TodayViewModel): Bindings {
  return {
    form: {
      submit() {
        if (!today.balance.checkIn()) focusFirstProblem(todayPanel());
        else if (today.isInDoubt()) focusIn(todayPanel(), '[data-ref=heading]');
      },
    },
    'check-in-balance': {
      field: today.balance.field,
      attr: () => ({
        placeholder: today.asks() === 'due' ? say.orTypeBalance() : say.typeBalance(),
      }),
    },
    balanceNote: note(() => today.balanceNote()),
  };
}

/** The one question, with its answers and the balance that can always be typed instead. */
export function questionBindings(today: TodayViewModel, startNextGoal: () => void): Bindings {
  return {
    ask: {
      css: () => ({
        celebrates: today.celebrates(),
        late: today.next.needsRemedy() && !today.heading(),
      }),
    },
    dueTitle: foreach(today.dues, (due) => ({ question: { sentence: () => due.question() } })),
    heading: note(() => today.heading()),
    dueOutcome: foreach(today.dues, (due) => ({ outcome: { sentence: () => due.outcome() } })),
    verdict: { verdict: () => ({ verdict: today.verdict(), comesFirst: true }) },
    repricing: note(() => today.repricing()),
    due: foreach(today.dues, dueBindings),
    early: withValue(
      () => today.asks() === 'early',
      () => ({
        'includes-transfer': { click: answering(() => today.answerEarly(true)) },
        isExtra: { click: answering(() => today.answerEarly(false)) },
      }),
    ),
    spending: withValue(today.spending, (spending) => spendingBindings(spending, today)),
    moments: foreach(today.moments, (moment) => momentBindings(moment, today)),
    finished: withValue(
      () => today.asks() === 'finished',
      () => ({ 'next-goal': { click: startNextGoal } }),
    ),
    ...balanceBindings(today),
  };
}
