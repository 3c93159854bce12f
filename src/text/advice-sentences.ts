import say from '#messages/steps';
import type { StandIn, Step } from '../domain/advice/advice';
import { allEntries, plainWords } from '../domain/plan/name-tables';
import type { Line, Plan, Prices } from '../domain/plan/plan';
import { itemOf, servingPrice } from '../domain/plan/price-list';
import type { DateFormat } from '../format/date-format';
import type { MoneyFormat } from '../format/money-format';
import { chosenSize, itemName, qualified, sizeName, traitOf } from './habit-names';
import type { Trait } from './habit-names';
import { daysInWords, shotsOf } from './line-words';

/** The plan that a step was worked out for, with any new stand-ins in its prices. */
export interface Wording extends Pick<Plan, 'prices' | 'habits'> {
  money: MoneyFormat;
  date: DateFormat;
}

/** The item's name, and what sets this habit apart from others of that name. */
interface Subject {
  item: string;
  trait?: Trait;
  name: string;
}

/** On which of its days a line changes. `days` is said only for `someDays`. */
interface Occasions {
  when: 'always' | 'forGood' | 'everyOther' | 'halfTheRest' | 'theRest' | 'someDays';
  days: string;
}

function subjectOf({ habitId, from }: Step, { prices, habits, money }: Wording): Subject {
  const habit = habits.find(({ id }) => id === habitId);
  if (!habit) throw new Error(`No habit "${habitId}" in the plan`);
  const item = itemName(prices, from);
  const trait = from.item === habit.item ? traitOf(habit, prices, habits, money) : undefined;
  return { item, trait, name: qualified(item, trait?.text) };
}

/** The thing that a step changes, by the name that its sentence uses. */
export function stepSubject(step: Step, wording: Wording): string {
  return subjectOf(step, wording).name;
}

function occasionsOf({ from, changed, addsDays, kind }: Step): Occasions {
  const { days, per, every = 1 } = changed;
  if (changed.every !== from.every)
    return { when: addsDays ? 'halfTheRest' : 'everyOther', days: '' };
  if (days !== from.days) {
    const said = addsDays ? say.moreDays({ days, per, every }) : daysInWords(changed);
    return { when: 'someDays', days: said };
  }
  if (addsDays) return { when: 'theRest', days: '' };
  return { when: kind === 'subscription' ? 'forGood' : 'always', days: '' };
}

function standInWords(
  step: Step,
  standIn: StandIn,
  subject: Subject,
  { prices, money }: Wording,
): string {
  const price = money.exact(servingPrice(prices, step.changed));
  const values = { standIn, price, ...occasionsOf(step) };
  // "Bring lunch from home instead of Lunch" would say it twice.
  const typed = plainWords(itemOf(prices, step.from).name);
  const isPlain = !subject.trait && allEntries(({ plainNames }) => plainNames).includes(typed);
  return isPlain ? say.plainStandIn(values) : say.standIn({ ...values, name: subject.name });
}

/** How many extra shots the line had, if the step leaves them out. */
function droppedShots(prices: Prices, { from, changed }: Step): number {
  const shots = shotsOf(prices, from);
  return itemOf(prices, changed).takesShots && changed.extraShots < shots ? shots : 0;
}

function swapWords(step: Step, subject: Subject, wording: Wording): string {
  if (step.standIn) return standInWords(step, step.standIn, subject, wording);
  const { prices } = wording;
  const substitute = qualified(itemName(prices, step.changed), chosenSize(prices, step.changed));
  const values = { name: subject.name, substitute, ...occasionsOf(step) };
  const shots = droppedShots(prices, step);
  return shots ? say.swapWithoutShots({ ...values, shots }) : say.swap(values);
}

function lighterWords(step: Step, { item, trait, name }: Subject, { prices }: Wording): string {
  const shots = droppedShots(prices, step);
  if (step.changed.size === step.from.size) return say.withoutShots({ name, shots });
  const usual = sizeName(prices, step.from);
  const namesTheSize = trait?.by === 'size' && trait.text === usual;
  const smaller = sizeName(prices, step.changed);
  return say.smaller({ name: namesTheSize ? item : name, usual, smaller, shots });
}

const isCancelling = ({ move, kind, from, changed }: Step): boolean =>
  move === 'skip' && kind === 'subscription' && !changed.perDay && changed.days === from.days;

/** Says what is left to enjoy, and not what is lost. */
function skipWords(step: Step, { item, trait, name }: Subject): string {
  const { from, changed } = step;
  if (changed.perDay) return say.fewerADay({ name, perDay: changed.perDay, before: from.perDay });
  const days = from.days - changed.days;
  if (!days) return isCancelling(step) ? say.cancel({ name }) : say.goWithout({ name });
  return say.fewerDays({
    name: trait?.by === 'rhythm' ? item : name,
    days: daysInWords({ ...from, days }),
    before: from.days,
  });
}

const gapOf = ({ per, every = 1 }: Line): string => say.gap({ per, every });

function gapBefore(from: Line, changed: Line): string {
  const { every = 1 } = from;
  if (from.days > 1) return daysInWords(from);
  return every > 1 && from.per === changed.per ? say.sameUnitGap({ every }) : gapOf(from);
}

function rarerWords({ from, changed, kind }: Step, { name }: Subject): string {
  const values = { name, gap: gapOf(changed), before: gapBefore(from, changed) };
  return kind === 'service' ? say.bookRarer(values) : say.rarer(values);
}

const WORDS = { swap: swapWords, lighter: lighterWords, skip: skipWords, rarer: rarerWords };

/** What to do, in everyday words. */
export function stepSentence(step: Step, wording: Wording): string {
  const subject = subjectOf(step, wording);
  const sentence = WORDS[step.move](step, subject, wording);
  if (!step.renewal || step.kind !== 'subscription') return sentence;
  const date = wording.date(step.renewal.date);
  return isCancelling(step)
    ? say.cancelBeforeRenewal({ name: subject.name, date })
    : say.beforeRenewal({ step: sentence, date });
}

export function stepSaving(
  { renewal, kind, savingsPerMonth }: Step,
  { money, date }: Wording,
): string {
  if (!renewal) return say.savesPerMonth({ amount: money.exact(savingsPerMonth) });
  const amount = money.exact(renewal.amount);
  return kind === 'subscription'
    ? say.savesThatDay({ amount })
    : say.savesOn({ amount, date: date(renewal.date) });
}
