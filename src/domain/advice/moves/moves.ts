import type { Kind, Line } from '../../plan/plan';
import type { Action } from '../advice';
import { frequencyOf, halfAsOften, rarerRhythms } from './rhythms';
import type { Serving } from './servings';
import { MOVE_WEIGHTS } from './weights';
import type { Burden } from './weights';

/** One thing that could be done to a line, with the lines that would take its place. */
export interface LineMove extends Action, Burden, Pick<Serving, 'newItem'> {
  lines: Line[];
  /** A long way from the habit's own rhythm, so offered only to avoid saving far too much. */
  isLastResort?: boolean;
}

export interface Subject {
  line: Line;
  lighter: Serving[];
  swapped: Serving | undefined;
  /** Whether the habit has room for one more line. */
  canSplit: boolean;
  openingDay: number;
}

/** A treat can be up to this many times rarer before it is as good as gone; a service, only twice. */
const TREAT_STRETCH = 4;
const SERVICE_STRETCH = 2;

const below = (count: number): number[] =>
  Array.from({ length: count - 1 }, (_, index) => index + 1);

function lighter({ line, lighter: servings }: Subject): LineMove[] {
  return servings.map(({ weight, edit }) => {
    const changed = { ...line, ...edit };
    return { move: 'lighter', weight, share: 1, changed, lines: [changed] };
  });
}

function swapWhole({ line, swapped }: Subject): LineMove[] {
  if (!swapped) return [];
  const { edit, ...rest } = swapped;
  const changed = { ...line, ...edit };
  return [{ ...rest, move: 'swap', share: 1, changed, lines: [changed] }];
}

/** On some of the line's days, or every other time when it has only one. */
function swapInPart(subject: Subject): LineMove[] {
  const { line, canSplit, openingDay } = subject;
  const [whole] = swapWhole(subject);
  if (!whole || !canSplit || line.renews) return [];
  const part = (share: number, rhythm: Partial<Line>, kept: Line): LineMove => {
    const changed = { ...whole.changed, ...rhythm };
    return { ...whole, share, changed, lines: [changed, kept] };
  };
  return line.days === 1
    ? halfAsOften(line, openingDay).map((kept) => part(1 / 2, { every: kept.every }, kept))
    : below(line.days).map((days) =>
        part(days / line.days, { days }, { ...line, days: line.days - days }),
      );
}

function less(line: Line, move: 'skip' | 'rarer', changed: Line, kept: Line): LineMove {
  const share = 1 - frequencyOf(kept) / frequencyOf(line);
  return { move, weight: MOVE_WEIGHTS.lessOften, share, changed, lines: [kept] };
}

function lessOften({ line, openingDay }: Subject, stretch: number): LineMove[] {
  const fewerDays = below(line.days).map((days) =>
    less(line, 'skip', { ...line, perDay: 0, days }, { ...line, days: line.days - days }),
  );
  const rarer = line.days === 1 ? rarerRhythms(line, stretch, openingDay) : [];
  return [...fewerDays, ...rarer.map((kept) => less(line, 'rarer', kept, kept))];
}

/** Between one day in each period and none at all, such as every three weeks for twice a week. */
function nowAndThen({ line, openingDay }: Subject): LineMove[] {
  if (line.days === 1) return [];
  return rarerRhythms({ ...line, days: 1 }, TREAT_STRETCH, openingDay).map((kept) => ({
    ...less(line, 'rarer', kept, kept),
    isLastResort: true,
  }));
}

function fewerEachDay({ line }: Subject): LineMove[] {
  return below(line.perDay).map((perDay) =>
    less(line, 'skip', { ...line, perDay }, { ...line, perDay }),
  );
}

function stop({ line }: Subject, weight: number): LineMove {
  return { move: 'skip', weight, share: 1, changed: { ...line, perDay: 0 }, lines: [] };
}

/** What a thing is decides what may happen to it. Gentler moves come first, which settles ties. */
export const MOVES: Record<Kind, (subject: Subject) => LineMove[]> = {
  treat: (it) => [
    ...lighter(it),
    ...swapInPart(it),
    ...swapWhole(it),
    ...fewerEachDay(it),
    ...lessOften(it, TREAT_STRETCH),
    ...nowAndThen(it),
    stop(it, MOVE_WEIGHTS.giveUp),
  ],
  meal: (it) => [...lighter(it), ...swapInPart(it), ...swapWhole(it)],
  subscription: (it) => [...lighter(it), ...swapWhole(it), stop(it, MOVE_WEIGHTS.cancel)],
  service: (it) => lessOften(it, SERVICE_STRETCH),
  essential: () => [],
};
