import type { StandIn, Step } from '../domain/advice/advice';
import { plainWords } from '../domain/plan/kind';
import type { Line, Plan, Prices } from '../domain/plan/plan';
import { itemOf, servingPrice } from '../domain/plan/price-list';
import type { DateFormat } from '../format/date-format';
import {
  chosenSize,
  daysOf,
  itemName,
  periodOf,
  qualified,
  scheduleOf,
  shotsOf,
  sizeName,
  traitOf,
} from './habit-names';
import type { MoneyFormat } from '../format/money-format';
import { count } from './words';

/** The plan that a step was worked out for, with any new stand-ins in its prices. */
export interface Wording extends Pick<Plan, 'prices' | 'habits'> {
  money: MoneyFormat;
  date: DateFormat;
}

/** The item's name, and what sets this habit apart from others of that name. */
interface Subject {
  item: string;
  trait: string;
  name: string;
}

const STAND_IN_WORDS: Record<StandIn, string> = {
  lunch: 'Bring lunch from home',
  breakfast: 'Have breakfast at home',
  cooking: 'Cook at home',
  coffee: 'Bring coffee from home',
  tea: 'Bring tea from home',
};

function subjectOf({ habitId, from }: Step, { prices, habits }: Wording): Subject {
  const habit = habits.find(({ id }) => id === habitId);
  if (!habit) throw new Error(`No habit "${habitId}" in the plan`);
  const item = itemName(prices, from);
  const trait = from.item === habit.item ? traitOf(habit, prices, habits) : '';
  return { item, trait, name: qualified(item, trait) };
}

/** The thing that a step changes, by the name that its sentence uses. */
export function stepSubject(step: Step, wording: Wording): string {
  return subjectOf(step, wording).name;
}

/** On which of its days a line changes. Empty when that is all of them. */
function whenOf({ from, changed, addsDays }: Step): string {
  if (changed.every !== from.every)
    return addsDays ? ' on half of the remaining days too' : ' every other time';
  if (changed.days === from.days) return addsDays ? ' on the other days too' : '';
  return addsDays
    ? ` ${count(changed.days, 'more day')} ${periodOf(changed)}`
    : ` ${daysOf(changed)}`;
}

function standInWords(
  step: Step,
  standIn: StandIn,
  { name }: Subject,
  { prices, money }: Wording,
): string {
  const when = whenOf(step);
  // "Bring lunch from home instead of Lunch" would say it twice.
  const goesWithoutSaying = [standIn, `${standIn} out`, `work ${standIn}`].includes(
    plainWords(name),
  );
  const instead = goesWithoutSaying
    ? when || ' instead of buying it'
    : ` instead of ${name}${when || ' every time'}`;
  const price = money.exact(servingPrice(prices, step.changed));
  return `${STAND_IN_WORDS[standIn]}${instead} (about ${price} each)`;
}

function withoutShots(prices: Prices, { from, changed }: Step): string {
  const shots = shotsOf(prices, from);
  const dropsShots = itemOf(prices, changed).takesShots && changed.extraShots < shots;
  return dropsShots ? `without the extra shot${shots > 1 ? 's' : ''}` : '';
}

function swapWords(step: Step, subject: Subject, wording: Wording): string {
  if (step.standIn) return standInWords(step, step.standIn, subject, wording);
  const { prices } = wording;
  const substitute = qualified(itemName(prices, step.changed), chosenSize(prices, step.changed));
  const when = whenOf(step) || (step.kind === 'subscription' ? '' : ' every time');
  const shots = withoutShots(prices, step);
  return `Swap ${subject.name} for ${substitute}${shots && `, ${shots}${when && ','}`}${when}`;
}

function lighterWords(step: Step, { item, trait, name }: Subject, { prices }: Wording): string {
  const shots = withoutShots(prices, step);
  if (step.changed.size === step.from.size) return `Have ${name} ${shots}`;
  const usual = sizeName(prices, step.from);
  const smaller = sizeName(prices, step.changed);
  return `Switch ${trait === usual ? item : name} from ${usual} to ${smaller}${shots && `, ${shots}`}`;
}

/** Says what is left to enjoy, and not what is lost. */
function skipWords({ from, changed, kind }: Step, { item, trait, name }: Subject): string {
  if (changed.perDay)
    return `Cut back on ${name}: ${changed.perDay} a day instead of ${from.perDay}`;
  const days = from.days - changed.days;
  if (!days) return kind === 'subscription' ? `Cancel ${name}` : `Go without ${name} for now`;
  const subject = trait === scheduleOf(from) ? item : name;
  return `Cut back on ${subject}: ${daysOf({ ...from, days })} instead of ${from.days}`;
}

const gapOf = (line: Line): string => (line.every ? periodOf(line) : `every ${line.per}`);

function rarerWords({ from, changed, kind }: Step, { name }: Subject): string {
  const before = from.every && from.per === changed.per ? `every ${from.every}` : gapOf(from);
  const action = kind === 'service' ? `Book ${name}` : `Cut back on ${name}:`;
  return `${action} ${gapOf(changed)} instead of ${before}`;
}

const WORDS = { swap: swapWords, lighter: lighterWords, skip: skipWords, rarer: rarerWords };

/** What to do, in one everyday sentence. */
export function stepSentence(step: Step, wording: Wording): string {
  const { renewal, kind, move } = step;
  const inTime =
    renewal && kind === 'subscription' ? ` before it renews on ${wording.date(renewal.date)}` : '';
  return `${WORDS[move](step, subjectOf(step, wording), wording)}${inTime}.`;
}

export function stepSaving(
  { renewal, kind, savingsPerMonth }: Step,
  { money, date }: Wording,
): string {
  if (!renewal) return `Saves ${money.exact(savingsPerMonth)} a month.`;
  return `Saves ${money.exact(renewal.amount)} ${kind === 'subscription' ? 'that day' : `on ${date(renewal.date)}`}.`;
}
