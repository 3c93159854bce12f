import say from '#messages/today';
import $ from 'jquery/slim';
import ko from 'knockout';
import { bind, viewWithId } from '../bindings/bind';
import type { Bindings, ElementBindings } from '../bindings/bind';
import { focusIn } from '../bindings/helpers/focus';
import '../bindings/habit-icon';
import '../bindings/sentence';
import { foreach, inPlace, note, withValue } from '../bindings/templates';
import { Remembered } from '../storage/remembered';
import { byIndex, keyedRows } from '../view-models/common/derived';
import { iconOf } from '../view-models/consumption-scenarios/habit-icon';
import type { ShownWay } from '../view-models/forecast/shown-way';
import type { PlansViewModel } from '../view-models/plans/plans-view-model';
import type { ChangeToKeep } from '../view-models/today/standing';
import type { TodayViewModel } from '../view-models/today/today-view-model';
import { linkPanel } from './link';
import { planChart } from './parts/chart-view';
import { answering, todayPanel } from './today/focus-answer';
import { askPaydays, nextStepBindings } from './today/next-step-view';
import { questionBindings } from './today/question-view';

/** What Today offers from other panels. */
interface Elsewhere {
  exportCalendar(): void;
  storageLine: Bindings;
}

const ROWS_IN_VIEW = 4;

/** The first few of a list, and the bindings of a button that shows the rest. */
function firstFew<T>(
  all: () => T[],
  more: (values: { count: number }) => string,
): [() => (() => T)[], ElementBindings] {
  const showsAll = ko.observable(false);
  // One more row takes no more room than the button would.
  const unseen = (): number =>
    showsAll() || all().length <= ROWS_IN_VIEW + 1 ? 0 : all().length - ROWS_IN_VIEW;
  return [
    keyedRows(
      () => all().slice(0, all().length - unseen()),
      byIndex,
      (row) => row,
    ),
    {
      visible: unseen,
      text: () => more({ count: unseen() }),
      click: answering(() => showsAll(true)),
    },
  ];
}

function topBindings(today: TodayViewModel): Bindings {
  const percent = (share: 'saved' | 'withDue'): number => 100 * today.shares()[share];
  return {
    title: { text: () => today.top().title },
    when: { text: () => today.top().when },
    balance: { rich: () => today.top().balance },
    bar: {
      attr: () => ({
        'aria-label': say.savedInAll(),
        'aria-valuenow': Math.floor(percent('saved')),
      }),
    },
    savedShare: { style: () => ({ width: `${percent('saved')}%` }) },
    dueShare: { style: () => ({ width: `${percent('withDue')}%` }) },
    note: note(() => today.top().note),
  };
}

function chartBindings(today: TodayViewModel): Bindings {
  const followed = (): ShownWay => ({
    // The only line needs no label.
    name: '',
    forecast: today.forecast(),
    series: 0,
    isSelected: true,
  });
  return planChart('today', () => ({ plan: today.plan(), ways: [followed()] }), today.formats);
}

function goalBindings(today: TodayViewModel): Bindings {
  const [goals, moreGoals] = firstFew(today.goals, say.moreGoals);
  return {
    goalList: { visible: () => goals().length },
    goals: foreach(goals, (goal) => ({
      goal: { attr: () => ({ 'data-tone': goal().tone }) },
      name: { text: () => goal().name },
      amounts: { text: () => goal().amounts },
      paid: note(() => goal().paid),
      standing: { text: () => goal().standing },
    })),
    moreGoals,
  };
}

function changeBindings(all: () => ChangeToKeep[]): Bindings {
  const [changes, moreChanges] = firstFew(all, say.moreChanges);
  return {
    changeList: { visible: () => changes().length },
    changes: foreach(changes, (change) => ({
      icon: { habitIcon: () => iconOf(change().item, change().kind) },
      what: { text: () => change().what },
      insteadOf: note(() => change().insteadOf),
      saves: note(() => change().saves),
    })),
    moreChanges,
  };
}

function keepUpBindings(today: TodayViewModel, elsewhere: Elsewhere): Bindings {
  return {
    keepUp: { visible: () => today.changes().length || today.parts().length },
    following: { text: () => today.following() },
    ...changeBindings(() => (today.parts().length ? [] : today.changes())),
    partList: { visible: () => today.parts().length },
    parts: foreach(inPlace(today.parts), (part) => ({
      name: { text: () => part().name },
      transfer: { sentence: () => part().transfer, visible: () => today.hasTransfersLeft() },
      ...changeBindings(() => part().changes),
    })),
    renewal: note(() => today.renewal()),
    'export-calendar': { click: elsewhere.exportCalendar },
    takeOut: {
      visible: () => today.canTakeOut(),
      click() {
        today.beginTakingOut();
        focusIn(todayPanel(), '[data-ref=amount]');
      },
    },
    statement: { click: () => $('[name=statement-file]').get(0)?.click() },
    stop: {
      click() {
        today.stopFollowing();
        focusIn(viewWithId('savings-goal-view'), '[name=goal-name]');
      },
    },
  };
}

/** Taking up a scenario, from whichever panel, leads to Today and its one question. */
function watchFollowing(today: TodayViewModel, plans: PlansViewModel): void {
  plans.followed.subscribe(() => {
    if (today.plan().paydays) focusIn(todayPanel(), 'h2');
    else askPaydays(today);
    scrollTo({ top: 0 });
  });
  plans.openId.subscribe(() => today.startAfresh());
}

/** The plan keeps no trace of this answer, so the next visit would ask again. */
function rememberExtra(today: TodayViewModel): void {
  const extra = new Remembered('extra-money');
  today.extra(extra.read());
  today.extra.subscribe((checkIn) => extra.write(checkIn));
}

export function mediateToday(
  today: TodayViewModel,
  plans: PlansViewModel,
  elsewhere: Elsewhere,
): void {
  linkPanel(today, plans);
  watchFollowing(today, plans);
  rememberExtra(today);
  const unfoldAt = (view: string, selector: string): void => {
    plans.showsMaking(true);
    focusIn(viewWithId(view), selector);
    viewWithId(view).scrollIntoView();
  };
  const startNextGoal = (): void => {
    plans.startNextGoal({ name: say.nextGoalName() });
    unfoldAt('savings-goal-view', '[name=goal-name]');
  };
  bind(todayPanel(), {
    panel: { visible: today.isFollowing },
    body: withValue(today.isFollowing, () => ({
      ...topBindings(today),
      ...questionBindings(today, startNextGoal),
      ...nextStepBindings(today, () => unfoldAt('ways-view', 'h2')),
      ...chartBindings(today),
      ...goalBindings(today),
      ...elsewhere.storageLine,
      ...keepUpBindings(today, elsewhere),
    })),
  });
}
