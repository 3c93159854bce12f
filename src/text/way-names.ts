import say from '#messages/answer';
import { costUnits } from '../domain/forecast/cost';
import { EXAMPLE_SCENARIO } from '../domain/plan/example/example-plan';
import type { Habit, Line, Plan, Prices, Scenario } from '../domain/plan/plan';
import { areListed, itemOf } from '../domain/plan/price-list';
import { changeOf } from '../domain/plan/scenario-lines';
import { rhythmInWords, servingName } from './line-words';
import { freeName, nameOf } from './words';

type Habits = Pick<Plan, 'prices' | 'habits'>;
type Place = 'alone' | 'first' | 'second';

/** The name that someone gave a way. The example's stored name is nobody's. */
export function givenName({ id, name }: Scenario): string {
  return id === EXAMPLE_SCENARIO.id && name === EXAMPLE_SCENARIO.name ? '' : name.trim();
}

function changeName(prices: Prices, habit: Habit, lines: Line[], place: Place): string {
  const name = nameOf(itemOf(prices, habit));
  const [line] = lines;
  if (!line) return say.nameDropped({ name, place });
  const standIn = lines.find(({ item, size }) => item !== habit.item || size !== habit.size);
  if (standIn) {
    const serving = servingName(prices, standIn);
    const isPart = place === 'alone' && lines.length > 1;
    return isPart ? say.nameWithRhythm({ name: serving, rhythm: rhythmInWords(standIn) }) : serving;
  }
  if (lines.some(({ extraShots }) => extraShots < habit.extraShots))
    return say.nameLighter({ name });
  if (place === 'alone' && lines.length === 1 && line.perDay === habit.perDay) {
    return say.nameWithRhythm({ name, rhythm: rhythmInWords(line) });
  }
  const isLess = costUnits(prices, lines) < costUnits(prices, [habit]);
  return (isLess ? say.nameLessOften : say.nameChanged)({ name });
}

/** A name from what a way does, its largest savings first: "Packed lunch, no Netflix". */
export function nameFromChanges(
  { prices, habits }: Habits,
  { changes }: Pick<Scenario, 'changes'>,
): string {
  const changed = habits
    .flatMap((habit) => {
      const lines = changeOf(changes, habit.id);
      if (!lines || !areListed(prices, [habit, ...lines])) return [];
      return { habit, lines, saving: costUnits(prices, [habit]) - costUnits(prices, lines) };
    })
    .sort((a, b) => b.saving - a.saving);
  const [first, second] = changed
    .slice(0, 2)
    .map(({ habit, lines }, at) =>
      changeName(prices, habit, lines, at ? 'second' : changed.length > 1 ? 'first' : 'alone'),
    );
  if (!first || !second) return first ?? say.nameUnchanged();
  return changed.length > 2
    ? say.nameOfMany({ first, more: changed.length - 1 })
    : say.nameOfTwo({ first, second });
}

/** A bare number would run into the name's own: "and 2 more 2". */
const inBrackets = (number: number): string => ` (${number})`;

/** Each scenario's shown name. One that nobody has named follows its edits, and is numbered if need be. */
export function wayNames(plan: Habits & Pick<Plan, 'scenarios'>): string[] {
  const named = plan.scenarios.map((scenario) => ({ name: givenName(scenario) }));
  return plan.scenarios.map((scenario, at) => {
    const entry = named[at] as { name: string };
    return (entry.name ||= freeName(nameFromChanges(plan, scenario), named, inBrackets));
  });
}

export function wayName(
  plan: Habits & Partial<Pick<Plan, 'scenarios'>>,
  scenario: Scenario,
): string {
  const { scenarios = [] } = plan;
  const at = scenarios.findIndex(({ id }) => id === scenario.id);
  if (givenName(scenario) || at < 0) return givenName(scenario) || nameFromChanges(plan, scenario);
  return wayNames({ ...plan, scenarios: scenarios.with(at, scenario) })[at] as string;
}
