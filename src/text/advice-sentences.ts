import type { Step } from '../domain/advice/advice';
import type { Habit, Line, Plan, Prices } from '../domain/plan/plan';
import { itemOf, sizeOf } from '../domain/plan/price-list';

const nameOf = (prices: Prices, line: Line): string =>
  itemOf(prices, line).name.trim() || 'the unnamed item';

const sizeNameOf = (prices: Prices, line: Line): string =>
  sizeOf(itemOf(prices, line), line).name.trim() || 'the unnamed size';

const shotsOf = (prices: Prices, line: Line): number =>
  itemOf(prices, line).takesShots ? line.extraShots : 0;

/** Empty for an item with one size, whose size nobody thinks about. */
const chosenSize = (prices: Prices, line: Line): string =>
  itemOf(prices, line).sizes.length > 1 ? sizeNameOf(prices, line) : '';

const plural = (count: number, noun: string): string => (count === 1 ? noun : `${noun}s`);

const daysOf = ({ days, per }: Line): string => `${days} ${plural(days, 'day')} a ${per}`;

const isSubscription = ({ perDay, days, per }: Line): boolean =>
  per === 'month' && days === 1 && perDay === 1;

const scheduleOf = (line: Line): string => `the one ${daysOf(line)}`;

/** What may tell two habits of one item apart, the most natural first. */
const TRAITS: ((prices: Prices, habit: Line) => string)[] = [
  chosenSize,
  (_, habit) => scheduleOf(habit),
  (_, { perDay }) => `the ${perDay}-a-day one`,
  (prices, habit) => {
    const shots = shotsOf(prices, habit);
    return `the one with ${shots || 'no'} extra ${plural(shots, 'shot')}`;
  },
];

/** Empty when no other habit goes by the same name. */
function traitOf(habit: Habit, prices: Prices, habits: Habit[]): string {
  const namesakes = habits.filter((other) => nameOf(prices, other) === nameOf(prices, habit));
  if (namesakes.length === 1) return '';
  for (const describe of TRAITS) {
    const trait = describe(prices, habit);
    const sharing = namesakes.filter((other) => describe(prices, other) === trait);
    if (trait && sharing.length === 1) return trait;
  }
  return `habit ${habits.indexOf(habit) + 1} in your list`;
}

const qualified = (name: string, detail: string): string => (detail ? `${name} (${detail})` : name);

function whenOf(habit: Habit, changed: Line): string {
  if (changed.days < habit.days) return ` ${daysOf(changed)}`;
  return isSubscription(habit) ? '' : ' every time';
}

/** Says what is left to enjoy. "Skip Lunch out" would sound like going hungry. */
function skipSentence(item: string, trait: string, habit: Habit, changed: Line): string {
  const name = qualified(item, trait);
  const days = habit.days - changed.days;
  if (changed.perDay) {
    const when = days ? ` ${daysOf(changed)}` : '';
    return `Cut back on ${name}${when}: have ${changed.perDay} instead of ${habit.perDay}${days ? '' : ' a day'}.`;
  }
  if (days) {
    const subject = trait === scheduleOf(habit) ? item : name;
    return `Cut back on ${subject}: ${daysOf({ ...habit, days })} instead of ${habit.days}.`;
  }
  return isSubscription(habit) ? `Cancel ${name}.` : `Go without ${name} for now.`;
}

/** One everyday sentence, without the money. `plan` must be the one the step was worked out for. */
export function stepSentence(step: Step, plan: Pick<Plan, 'prices' | 'habits'>): string {
  const { prices, habits } = plan;
  const { habitId, move, changed } = step;
  const habit = habits.find(({ id }) => id === habitId);
  if (!habit) throw new Error(`No habit "${habitId}" in the plan`);
  const trait = traitOf(habit, prices, habits);
  const item = nameOf(prices, habit);
  if (move === 'skip') return skipSentence(item, trait, habit, changed);

  const name = qualified(item, trait);
  const when = whenOf(habit, changed);
  const shots = shotsOf(prices, habit);
  const withoutShots = `without the extra ${plural(shots, 'shot')}`;
  const dropsShots = itemOf(prices, changed).takesShots && changed.extraShots < shots;
  const ending = dropsShots ? `, ${withoutShots}${when && ','}${when}.` : `${when}.`;
  if (move === 'swap') {
    const standIn = qualified(nameOf(prices, changed), chosenSize(prices, changed));
    return `Swap ${name} for ${standIn}${ending}`;
  }
  if (changed.size === habit.size) return `Have ${name} ${withoutShots}${when}.`;
  const usualSize = sizeNameOf(prices, habit);
  const subject = trait === usualSize ? item : name;
  return `Switch ${subject} from ${usualSize} to ${sizeNameOf(prices, changed)}${ending}`;
}
