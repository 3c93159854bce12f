import say from '#messages/sharing';
import type { Path } from '../../domain/plan/merge';
import type { Plan } from '../../domain/plan/plan';
import { same } from '../../domain/same';
import { differences } from '../../domain/sharing/merge-copy';
import type { Formats } from '../../format/formats';
import { topicOf } from './topics';
import type { Topic } from './topics';

/** One thing that a copy brings. */
export interface News {
  kind: 'added' | 'removed' | 'changed';
  text: string;
  /** What it replaces. */
  before: string;
}

export interface QuestionWords {
  subject: string;
  mine: string;
  theirs: string;
}

/** What people most want to hear of comes first. */
const ORDER = ['goal', 'habits', 'checkIns', 'following', 'moreGoals', 'events', 'scenarios'];
const rank = ([part = '']: Path): number =>
  ORDER.includes(part) ? ORDER.indexOf(part) : ORDER.length;

/** A habit that comes or goes takes its item, and what the ways do to it, along. */
function goesWithHabit(path: Path, plans: Plan[]): boolean {
  const passing = plans
    .flatMap(({ habits }) => habits)
    .filter(({ id }) => plans.some(({ habits }) => habits.every((other) => other.id !== id)));
  const [part, , third, fourth] = path;
  if (part === 'prices') return !fourth && passing.some(({ item }) => item === third);
  const isGone = plans.at(-1)?.habits.every(({ id }) => id !== fourth);
  return part === 'scenarios' && third === 'changes' && !!isGone;
}

function entryInWords(
  kind: 'added' | 'removed',
  [part, , field]: Path,
  [subject, value]: Topic,
): string {
  const isAdded = kind === 'added';
  if (part === 'habits') return (isAdded ? say.addsHabit : say.removesHabit)({ habit: value });
  if (part === 'scenarios' && !field)
    return (isAdded ? say.addsWay : say.removesWay)({ name: value });
  return (isAdded ? say.is : say.removes)({ subject, value });
}

/** What a merge would do to a plan, a line for each thing. */
export function newsInWords(before: Plan, after: Plan, formats: Formats): News[] {
  const news = differences(before, after)
    .filter((path) => !goesWithHabit(path, [before, after]))
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((path): News | [] => {
      const [was, is] = [before, after].map((plan) => topicOf(path, plan, formats));
      if (was && is) {
        const [subject, value] = is;
        const before = was[1] === value ? '' : say.was({ value: was[1] });
        return { kind: 'changed', text: say.is({ subject, value }), before };
      }
      const [kind, topic] = is ? (['added', is] as const) : (['removed', was] as const);
      return topic ? { kind, text: entryInWords(kind, path, topic), before: '' } : [];
    });
  return news.filter((line, at) => news.findIndex((other) => same(other, line)) === at);
}

export function questionInWords(
  path: Path,
  mine: Plan,
  theirs: Plan,
  formats: Formats,
): QuestionWords {
  const [my, their] = [mine, theirs].map((plan) => topicOf(path, plan, formats));
  return {
    subject: (my ?? their)?.[0] ?? '',
    mine: my?.[1] ?? say.absent(),
    theirs: their?.[1] ?? say.absent(),
  };
}
