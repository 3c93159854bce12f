import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings, ElementBindings } from '../bindings/bind';
import { focusFirstProblem, focusIn } from '../bindings/helpers/focus';
import { foreach, note, withValue } from '../bindings/templates';
import { includeNote } from '../text/check-in-words';
import { count } from '../text/words';
import type { AdviceViewModel } from '../view-models/advice/advice-view-model';
import { byIndex, keyedRows } from '../view-models/common/derived';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { GoalMoment } from '../view-models/today/goal-moment';
import type { TodayViewModel } from '../view-models/today/today-view-model';
import { afterTyping } from './parts/after-typing';
import { linkPanel } from './link';
import { paydaysBindings } from './parts/paydays-view';

/** More would push the balance off a phone's first screen. */
const IN_VIEW = { goal: 3, change: 4 };

const panel = (): HTMLElement => viewWithId('today-view');
const thenFocusTop = (action: () => unknown) => (): void => {
  action();
  focusIn(panel(), 'h2');
};

/** The first few of a list, and the bindings of a button that shows the rest. */
function firstFew<T>(all: () => T[], noun: keyof typeof IN_VIEW): [() => T[], ElementBindings] {
  const showsAll = ko.observable(false);
  const unseen = (): number => (showsAll() ? 0 : Math.max(all().length - IN_VIEW[noun], 0));
  return [
    () => all().slice(0, all().length - unseen()),
    {
      visible: unseen,
      text: () => `Show ${count(unseen(), `more ${noun}`)}`,
      click: thenFocusTop(() => showsAll(true)),
    },
  ];
}

function optionButtons(today: TodayViewModel, labels: () => string[]): ElementBindings {
  return foreach(labels, (label) => ({
    option: {
      text: label,
      click: thenFocusTop(() => {
        today.take(label);
        today.asksPaydays(false);
      }),
    },
  }));
}

function paydaysStep(today: TodayViewModel): Bindings {
  return {
    ...paydaysBindings(today.paydays),
    why: note(() => today.paydaysNote()),
    fixes: optionButtons(today, () => (today.paydaysNote() ? today.options().slice(0, 1) : [])),
    close: {
      text: () => (today.state().paydays ? 'Done' : 'Skip for now'),
      click: thenFocusTop(() => today.asksPaydays(false)),
    },
  };
}

function momentBindings(moment: GoalMoment): Bindings {
  return {
    moment: {
      css: () => ({ reached: moment.isReached() }),
      submit() {
        if (moment.moveDeadline()) focusIn(panel(), 'h2');
        else focusFirstProblem(panel());
      },
    },
    words: { text: () => moment.words() },
    overdue: { visible: () => moment.isOverdue() },
    newDeadline: { field: moment.newDeadline },
    done: {
      click: thenFocusTop(() => moment.markDone()),
      css: () => ({ primary: !moment.isOverdue() }),
    },
  };
}

function keepUpBindings(today: TodayViewModel): Bindings {
  const [changes, moreChanges] = firstFew(today.changes, 'change');
  return {
    keepUp: { visible: () => !today.isAllDone() },
    payday: withValue(
      () => !!today.state().paydays,
      () => ({
        'next-transfer': { figure: () => today.transfer() },
        'next-transfer-date': { figure: () => today.transferDate() },
        proviso: { text: () => today.transferProviso() },
      }),
    ),
    noPayday: withValue(
      () => !today.state().paydays,
      () => ({
        deposit: { text: () => today.transfer() },
        setPaydays: { click: () => askPaydays(today) },
      }),
    ),
    renewal: note(() => today.renewal()),
    changes: foreach(changes, (text) => ({ change: { text } })),
    moreChanges,
  };
}

/** What Today offers from other panels. */
interface Elsewhere {
  advice: Pick<AdviceViewModel, 'cards' | 'isStale'>;
  exportCalendar(): void;
}

function waysBindings(today: TodayViewModel, { advice }: Elsewhere): Bindings {
  // Each option takes several forecasts.
  const options = afterTyping(() => (today.asksPaydays() ? [] : today.options()));
  const isDeciding = (): boolean =>
    today.moments().some((moment) => moment.isReached() || moment.isOverdue());
  return {
    ways: { visible: () => !today.asksPaydays() && (today.isLate() || options().length) },
    waysTitle: {
      text: () => (today.isLate() ? 'Ways back on track' : 'You have room to spare'),
    },
    options: optionButtons(today, options),
    suggestion: withValue(
      () => today.isLate() && !isDeciding() && advice.cards()[0],
      (card) => ({
        steps: {
          text: () =>
            card
              .words()
              .steps.map(({ sentence }) => sentence)
              .join(' '),
        },
        change: { click: card.follow, enable: () => !advice.isStale() },
      }),
    ),
  };
}

function bodyBindings(today: TodayViewModel, elsewhere: Elsewhere): Bindings {
  const [goals, moreGoals] = firstFew(today.goals, 'goal');
  return {
    paydaysStep: withValue(today.asksPaydays, () => paydaysStep(today)),
    moments: foreach(today.moments, momentBindings),
    goals: foreach(
      keyedRows(goals, byIndex, (goal) => goal),
      (goal) => ({
        goal: { css: () => ({ late: goal().isLate }) },
        name: { text: () => goal().name },
        amounts: { text: () => goal().amounts },
        bar: { attr: () => ({ value: goal().share, 'aria-label': `Saved for ${goal().name}` }) },
        standing: { text: () => goal().standing },
      }),
    ),
    moreGoals,
    allDone: { visible: today.isAllDone },
    ...keepUpBindings(today),
    form: {
      submit() {
        if (!today.checkIn()) focusFirstProblem(panel());
      },
    },
    stale: note(() => today.stale()),
    'check-in-balance': { field: today.balance },
    include: note(() => includeNote(today.state(), today.today(), today.money(), 'today')),
    ...waysBindings(today, elsewhere),
    'export-calendar': { click: elsewhere.exportCalendar },
    statement: { click: () => $('[name=statement-file]').get(0)?.click() },
    stop: {
      click() {
        today.stopFollowing();
        focusIn(viewWithId('savings-goal-view'), 'h2');
      },
    },
  };
}

function askPaydays(today: TodayViewModel): void {
  today.asksPaydays(true);
  focusIn(panel(), '#paydays-title');
}

/** Taking up a scenario, from whichever panel, leads to Today and its one question. */
function watchFollowing(today: TodayViewModel, plans: PlansViewModel): void {
  plans.followed.subscribe(() => {
    if (today.state().paydays) focusIn(panel(), 'h2');
    else askPaydays(today);
    scrollTo({ top: 0 });
  });
  plans.openId.subscribe(() => {
    today.asksPaydays(false);
    today.clearBalance();
  });
}

export function mediateToday(
  today: TodayViewModel,
  plans: PlansViewModel,
  elsewhere: Elsewhere,
): void {
  linkPanel(today, plans);
  watchFollowing(today, plans);
  // The start-up script may have drawn the verdict already. Knockout's copy takes its place.
  $(panel()).find('.today').remove();
  bind(panel(), {
    panel: { visible: today.isFollowing },
    body: withValue(today.isFollowing, () => ({
      following: { text: () => today.following() },
      verdict: { verdict: () => ({ verdict: today.verdict(), comesFirst: true }) },
      ...bodyBindings(today, elsewhere),
    })),
  });
}
