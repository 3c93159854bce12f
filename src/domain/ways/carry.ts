import { frequencyOf, inWholeDays } from '../advice/moves/rhythms';
import { withChange } from '../plan/habit-edits';
import { kindOf } from '../plan/kind';
import type { Habit, Line, Plan, Prices } from '../plan/plan';
import { itemOf } from '../plan/price-list';
import { changeOf, lineOf } from '../plan/scenario-lines';
import { same } from '../same';
import { isRarer, nearestPart, notchesOf, rarerNotch, rhythmOf, scaleOf, shareOf } from './notches';
import type { Notch, Scale } from './notches';
import { SAME_SHARE, linesFor, servingOf, settingOf } from './setting';

type Habits = Pick<Plan, 'habits' | 'scenarios'>;

export function scaleIn(prices: Prices, habit: Line): Scale {
  return scaleOf(habit, kindOf(itemOf(prices, habit), habit));
}

/** The days that were kept stay kept, as far as the new habit has them. */
function carriedNotch(notch: Notch, before: Line, after: Line, scale: Scale): Notch {
  const { kept, share } = notch;
  const notches = notchesOf(after, scale);
  const wanted = (shareOf(after, kept) * after.perDay) / before.perDay;
  if (share === 1 || wanted >= 1) return notches.at(-1) as Notch;
  const [only] = kept;
  const staysRarer = scale === 'rhythms' || (scale === 'times' && isRarer(before, notch));
  const rarer = only?.days === 1 && rarerNotch(after, { ...only, perDay: after.perDay });
  if (staysRarer && rarer && rarer.share <= wanted + SAME_SHARE) return rarer;
  return notches.findLast((each) => each.share <= wanted + SAME_SHARE) as Notch;
}

/** Lines that no control expresses give up days, the last line first, until they fit the habit. */
function trimmed(lines: Line[], before: Line, after: Line): Line[] {
  const [was, is] = [inWholeDays(before), inWholeDays(after)];
  const daysOf = (all: Line[]): number =>
    all.reduce((sum, line) => sum + frequencyOf({ ...line, perDay: 1 }), 0);
  const wasAskedFor = daysOf(lines) > daysOf([was]) + SAME_SHARE;
  if (wasAskedFor || daysOf(lines) <= daysOf([is]) + SAME_SHARE) return lines;
  if (lines.some(({ renews }) => renews)) return lines;

  let left = is.days;
  const isSamePeriod = lines.every(({ per, every }) => per === is.per && every === is.every);
  return lines
    .map((line) => {
      if (!isSamePeriod) {
        return lineOf({ ...line, ...nearestPart(rhythmOf(line), daysOf([is]) / daysOf(lines)) });
      }
      const days = Math.min(line.days, left);
      left -= days;
      return { ...line, days };
    })
    .filter(({ days }) => days);
}

function carried(prices: Prices, lines: Line[], before: Line, after: Line): Line[] | undefined {
  const setting = settingOf(prices, before, scaleIn(prices, before), lines);
  if (!setting) return trimmed(lines, before, after);
  if (!frequencyOf(after)) return [];
  const notch = carriedNotch(setting.notch, before, after, scaleIn(prices, after));
  const isNowTheHabit = same(setting.standIn, servingOf(prices, after));
  return isNowTheHabit ? undefined : linesFor(after, { ...setting, notch });
}

/** Changes a habit's now, and carries that into each way, so that none has more days than the habit. */
export function withHabitEdited(
  { habits, scenarios }: Habits,
  prices: Prices,
  edited: Habit,
): Habits {
  const before = habits.find(({ id }) => id === edited.id) ?? edited;
  const isSameLine = same(lineOf(before), lineOf(edited));
  return {
    habits: habits.map((habit) => (habit === before ? edited : habit)),
    scenarios: scenarios.map((scenario) => {
      const lines = changeOf(scenario.changes, edited.id);
      if (!lines || isSameLine) return scenario;
      const changes = withChange(
        scenario.changes,
        edited.id,
        carried(prices, lines, before, edited),
      );
      return same(changes, scenario.changes) ? scenario : { ...scenario, changes };
    }),
  };
}
