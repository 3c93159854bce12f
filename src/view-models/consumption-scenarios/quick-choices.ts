import say from '#messages/habits';
import { inWholeDays } from '../../domain/advice/moves/rhythms';
import type { Line } from '../../domain/plan/plan';
import { rhythmInWords } from '../../text/line-words';
import { capitalised } from '../../text/words';
import type { Choice } from '../common/choice';
import type { Rhythm } from './rhythm-editor';

const USUAL_PER_DAY = [1, 2, 3, 4, 5];
const USUAL_RHYTHMS: Rhythm[] = [
  ...[7, 6, 5, 4, 3, 2, 1].map((days) => ({ days, per: 'week' }) as const),
  { days: 1, per: 'week', every: 2 },
  { days: 2, per: 'month' },
  { days: 1, per: 'month' },
  { days: 1, per: 'year' },
];
const OTHER = 'other';

const keyOf = ({ days, per, every = 1 }: Rhythm): string => `${days}/${every}-${per}`;

export function perDayChoice(line: () => Line, set: (perDay: number) => void): Choice {
  return {
    options: () =>
      [...new Set([...USUAL_PER_DAY, line().perDay])].map((count) => ({
        value: String(count),
        label: say.perDay({ count }),
      })),
    value: () => String(line().perDay),
    choose: (count) => set(Number(count)),
  };
}

/** The rhythms that most habits have, the habit's own, and a way to the fields that take any. */
export function rhythmChoice(
  line: () => Line,
  set: (rhythm: Rhythm) => void,
  askOther: () => void,
): Choice {
  const current = (): Rhythm => inWholeDays(line());
  return {
    options: () => [
      ...[...new Map([...USUAL_RHYTHMS, current()].map((rhythm) => [keyOf(rhythm), rhythm]))].map(
        ([value, rhythm]) => ({ value, label: capitalised(rhythmInWords(rhythm)) }),
      ),
      { value: OTHER, label: say.otherRhythm() },
    ],
    value: () => keyOf(current()),
    choose(key) {
      const rhythm = USUAL_RHYTHMS.find((each) => keyOf(each) === key);
      if (key === OTHER) askOther();
      else if (rhythm && key !== keyOf(current())) set({ every: 1, renews: undefined, ...rhythm });
    },
  };
}
