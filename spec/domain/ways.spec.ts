import fc from 'fast-check';
import { planProblem } from '../../src/domain/check-plan';
import { scaleIn, withHabitEdited } from '../../src/domain/ways/carry';
import { notchesOf } from '../../src/domain/ways/notches';
import { linesFor, settingOf } from '../../src/domain/ways/setting';
import { firstVisit } from '../support/plans';

const DAYS_IN = { day: 1, week: 7, month: 30.4375, year: 365.25 };
const servingsADay = (lines) =>
  lines.reduce(
    (sum, { perDay, days, per, every = 1 }) => sum + (perDay * days) / (DAYS_IN[per] * every),
    0,
  );

const anyHabit = fc
  .tuple(
    fc.integer({ min: 1, max: 3 }),
    fc.oneof(
      fc.record({
        per: fc.constant('week'),
        days: fc.integer({ min: 1, max: 7 }),
        every: fc.integer({ min: 1, max: 8 }),
      }),
      fc.record({
        per: fc.constant('month'),
        days: fc.integer({ min: 1, max: 12 }),
        every: fc.integer({ min: 1, max: 3 }),
      }),
      fc.record({
        per: fc.constant('day'),
        days: fc.constant(1),
        every: fc.integer({ min: 1, max: 20 }),
      }),
    ),
  )
  .map(([perDay, rhythm]) => ({ ...firstVisit().habits[0], perDay, ...rhythm }));
const anyStandIn = fc.constantFrom(undefined, { item: 'regular', size: 'tall', extraShots: 0 });

const { prices } = firstVisit();
const planWith = (habit, lines) => ({
  ...firstVisit(),
  version: 2,
  habits: [habit],
  scenarios: [{ ...firstVisit().scenarios[0], changes: lines ? { h1: lines } : {} }],
});

function anySetting(habit, pick, standIn) {
  const notches = notchesOf(habit, scaleIn(prices, habit));
  return { notch: notches[pick % (notches.length - 1)], standIn };
}

describe('A way’s setting for a habit', () => {
  it('makes valid lines that read back as the same setting, and fill no more days than the habit', () => {
    fc.assert(
      fc.property(anyHabit, fc.nat(), anyStandIn, (habit, pick, standIn) => {
        const setting = anySetting(habit, pick, standIn);
        const lines = linesFor(habit, setting);
        const read = settingOf(prices, habit, scaleIn(prices, habit), lines);
        expect(planProblem(planWith(habit, lines))).toBeUndefined();
        expect([read.notch.share, read.standIn]).toEqual([setting.notch.share, standIn]);
        expect(servingsADay(lines) / servingsADay([habit])).toBeCloseTo(
          standIn ? 1 : setting.notch.share,
          1.5,
        );
      }),
    );
  });

  it('never has more than the habit after the habit changes, and stays one that the control shows', () => {
    fc.assert(
      fc.property(anyHabit, anyHabit, fc.nat(), anyStandIn, (before, after, pick, standIn) => {
        const plan = planWith(before, linesFor(before, anySetting(before, pick, standIn)));
        const edited = { ...plan, ...withHabitEdited(plan, prices, after) };
        const lines = edited.scenarios[0].changes.h1 ?? [after];
        expect(planProblem(edited)).toBeUndefined();
        expect(servingsADay(lines) / servingsADay([after])).toBeLessThan(1.02);
        expect(settingOf(prices, after, scaleIn(prices, after), lines)).toBeDefined();
      }),
    );
  });

  it('trims a mix that no control shows, unless more days were asked for', () => {
    const [habit] = firstVisit().habits;
    const daysAfter = (...days) => {
      const servings = [
        { item: 'regular', size: 'tall' },
        { item: 'home-brewed', size: 'cup' },
      ];
      const plan = planWith(
        habit,
        days.map((days, at) => ({ ...habit, ...servings[at], days })),
      );
      return withHabitEdited(plan, prices, { ...habit, days: 5 }).scenarios[0].changes.h1.map(
        (line) => line.days,
      );
    };
    expect([daysAfter(3, 4), daysAfter(2, 2), daysAfter(5, 5)]).toEqual([
      [3, 2],
      [2, 2],
      [5, 5],
    ]);
  });
});
