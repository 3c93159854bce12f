import type { Basis, FullAdvice } from '../../domain/advice/other-ways';
import type { Plan } from '../../domain/plan/plan';
import { withItems } from '../../domain/plan/price-list';
import { stepSentence } from '../../text/advice-sentences';
import type { Wording } from '../../text/advice-sentences';
import { freeName, listed, nameOf } from '../../text/words';
import { hasSeveralGoals } from './advice-words';

/** A way to be on time that is not a change of habits. */
export interface Lever {
  id: 'later' | 'extra';
  title: string;
  text: string;
  /** Absent when there is nothing in the plan to change. */
  action?: { label: string; changes: Partial<Plan>; done: string };
}

function basisWords({ scenarioName }: Basis): string {
  return scenarioName === undefined
    ? 'With your habits as they are'
    : `With “${nameOf({ name: scenarioName })}”`;
}

function laterLever({ later, advice }: FullAdvice, plan: Plan, wording: Wording): Lever[] {
  const lever = { id: 'later', title: 'Take longer.' } as const;
  if (!later) {
    const isOutOfReach = advice.kind === 'impossible' && advice.furthest.steps.length > 0;
    return isOutOfReach ? [{ ...lever, text: 'A later deadline alone would not be enough.' }] : [];
  }
  const { moved, way, changes } = later;
  const { date } = wording;
  const dates = listed(
    moved.map((goal) =>
      hasSeveralGoals(plan) ? `${nameOf(goal)} to ${date(goal.deadline)}` : date(goal.deadline),
    ),
  );
  const outcome = hasSeveralGoals(plan)
    ? `every goal is on time if you move ${dates}`
    : `you get there on ${dates}`;
  const [step] = advice.kind === 'suggestions' && way ? way.steps : [];
  const prices = withItems(wording.prices, way?.newItems ?? []);
  const basis = step
    ? `${stepSentence(step, { ...wording, prices })} With only that`
    : way
      ? 'With every sensible change'
      : basisWords(later);
  const name = freeName('Take longer', plan.scenarios);
  const scenarios = changes.scenarios?.map((scenario, at) =>
    at < plan.scenarios.length ? scenario : { ...scenario, name },
  );
  const done = `Moved ${hasSeveralGoals(plan) ? '' : 'the deadline to '}${dates}${way ? `, and added “${name}”` : ''}.`;
  const action = {
    label: moved.length > 1 ? 'Move the deadlines' : 'Move the deadline',
    changes: { ...changes, ...(scenarios && { scenarios }) },
    done,
  };
  return [{ ...lever, text: `${basis}, ${outcome}.`, action }];
}

function extraLever({ extra, topUp }: FullAdvice, plan: Plan, { money }: Wording): Lever[] {
  const lever = { id: 'extra', title: 'Put in more.' } as const;
  if (!extra) {
    const text = `No regular deposit comes in time. Adding ${money.exact(topUp ?? 0)} to your savings once is enough.`;
    return topUp ? [{ ...lever, text }] : [];
  }
  const { perMonth, perPayday, changes } = extra;
  const amount = perPayday
    ? `${money.exact(perPayday)} each payday`
    : `${money.exact(perMonth)} a month`;
  const text = `${basisWords(extra)}, another ${amount} meets ${hasSeveralGoals(plan) ? 'every' : 'the'} deadline.`;
  const done = `Added ${amount} to your regular deposit.`;
  return [{ ...lever, text, action: { label: 'Raise the deposit', changes, done } }];
}

export function leversOf(answer: FullAdvice, plan: Plan, wording: Wording): Lever[] {
  return [...laterLever(answer, plan, wording), ...extraLever(answer, plan, wording)];
}
