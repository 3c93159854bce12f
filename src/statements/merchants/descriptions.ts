import { greatest, group, sum } from 'd3-array';
import { dateOfDay } from '../../domain/calendar';
import { countWhere, distinct } from '../common/counting';
import { addTo } from './add-to';
import type { BrandFinder } from './brands/find-brand';
import { trimName } from './name-stems';
import type { Payment } from './payment';
import { splitDescription, splitTokens } from './split-description';
import type { Parts } from './split-description';
import { keyOf, tradeOf } from './word';
import type { Word, WordReader } from './word';
import { TOWN_OPENINGS } from './words';

/** The payments whose descriptions are alike but for long numbers, and so are split only once. */
export interface Description extends Parts {
  payments: Payment[];
}

/** What is needed to judge a description. */
export interface Readers {
  wordOf: WordReader;
  brandOf: BrandFinder;
}

/** This many of a group's descriptions show what the rest are like. */
const SAMPLE = 200;

const isStarOrGap = (stop: string): boolean => stop === '*' || stop.startsWith(' ');
const leadOf = ({ words }: Parts): string => keyOf(words);

function splitAll(payments: Payment[], { wordOf }: Readers): Description[] {
  const masked = new Map<string, Payment[]>();
  for (const payment of payments) {
    addTo(masked, payment.description.replace(/\d{4,}/g, '0000'), payment);
  }
  const all: Description[] = [];
  const add = ({ words, stop, rest }: Parts, payments: Payment[]): number =>
    all.push({ words, stop, rest, payments });
  for (const [text, alike] of masked) {
    const parts = splitDescription(text, wordOf);
    // Where the number is a part of the name, it cannot be masked.
    if (!parts.words.some((word) => word.text.includes('0000'))) add(parts, alike);
    else {
      for (const [payee, same] of group(alike, ({ description }) => description)) {
        add(splitDescription(payee, wordOf), same);
      }
    }
  }
  return all;
}

function isBusiness(words: Word[], { brandOf }: Readers): boolean {
  const trade = brandOf(words)?.trade ?? tradeOf(words);
  return !!trade && trade !== 'money';
}

/** Whether the number after some words is the bank's (a date, a card) and not a store's. */
function stopsAreBanks(
  alike: Description[],
  names: number,
  namesAreSure: boolean,
  { wordOf }: Readers,
): boolean {
  const payments = alike.flatMap(({ payments }) => payments.slice(0, SAMPLE / 10)).slice(0, SAMPLE);
  const stops = payments.map(({ description }) => splitDescription(description, wordOf).stop);
  const dated = countWhere(payments, ({ day }, at) =>
    // The purchase may be a few days older than the row.
    [0, 4].some((days) => stops[at]?.includes(dateOfDay(day - days).slice(5, 7))),
  );
  const isFew = distinct(stops).length * 2 <= names;
  // A store keeps its number, but the bank gives each payment a new one.
  const areNew = namesAreSure && distinct(stops).length > names * 2;
  return /\d/.test(`${stops}`) && (isFew || areNew || dated > payments.length * 0.9);
}

/** A bank's wrapper that no list knows gives itself away by leading different merchants' names. */
function isWrapper(alike: Description[], leads: number, share: number, readers: Readers): boolean {
  const firsts = new Set<Word | undefined>();
  for (const { rest } of alike) firsts.add(rest.find(({ isCode, key }) => key && !isCode));
  if (firsts.size < 2 || isBusiness(alike[0]?.words ?? [], readers)) return false;
  const rests = alike.map(({ rest }) => splitTokens(rest).words);
  const names = distinct(rests.map(([first]) => first)).length;
  if (names > 7 && names > leads * 2) return true;
  const sample = rests.slice(0, SAMPLE);
  const areMost = (test: (words: Word[]) => boolean): boolean =>
    countWhere(sample, test) * 2 >= sample.length;
  const namesAreSure =
    areMost((words) => isBusiness(words, readers)) ||
    (share > 0.5 &&
      areMost((words) => trimName(words).length > 1 && !TOWN_OPENINGS.has(words[0]?.plain ?? '')));
  const isLikely = namesAreSure || (names > 2 && names * 4 > leads);
  return names > 1 && isLikely && stopsAreBanks(alike, names, namesAreSure, readers);
}

/** One word and a star or a gap may be followed by a reference, a service ("UBER *EATS") or the real name. */
function settleStars(
  alike: Description[],
  isKnown: (words: Word[]) => boolean,
  readers: Readers,
): void {
  const starred = alike.filter(
    ({ stop, words, rest }) => isStarOrGap(stop) && words.length === 1 && rest.length,
  );
  const tails = distinct(starred.map(({ rest }) => rest[0])).length;
  const areReferences = tails > 1 && tails * 1.5 > sum(starred, ({ payments }) => payments.length);
  for (const description of starred) {
    const tail = splitTokens(description.rest);
    const words = [...description.words, ...tail.words];
    const [brand, opening] = [readers.brandOf(words), readers.brandOf(description.words)];
    if (brand && brand.end > 1 && (opening || description.stop === '*'))
      description.words = words.slice(0, brand.end);
    else if (opening || description.stop !== '*') continue;
    else if (isBusiness(tail.words, readers) || isKnown(tail.words)) {
      Object.assign(description, tail);
    } else if (!areReferences && !tail.words[0]?.isCode)
      Object.assign(description, tail, { words });
  }
}

/** A wrapper with no number after it shows as the same words before most of a file's names. */
function dropOpening(all: Description[], allNames: Word[][]): void {
  const step = Math.ceil(allNames.length / SAMPLE);
  const names = allNames.filter((_, at) => at % step === 0);
  let [alike, length] = [names, 0];
  while (alike.length >= 10) {
    const longer = alike.filter((words) => words[length + 1]);
    const byWord = group(longer, (words) => words[length]?.text);
    const next = greatest(byWord.values(), (same) => same.length) ?? [];
    if (next.length < Math.max(10, names.length * 0.6)) break;
    [alike, length] = [next, length + 1];
  }
  const opening = alike[0]?.slice(0, length) ?? [];
  for (const description of length ? all : []) {
    const { words } = description;
    if (words[length] && opening.every((word, at) => words[at] === word)) {
      description.words = words.slice(length);
    }
  }
}

/** Splits one statement's descriptions, and takes off what the statement shows to be the bank's. */
export function describe(payments: Payment[], readers: Readers): Description[] {
  const all = splitAll(payments, readers);
  const byLead = new Map<string, Description[]>();
  for (const description of all) addTo(byLead, leadOf(description), description);
  let openings: Set<string> | undefined;
  const openingOf = (words: Word[]): string => keyOf(words).slice(0, 10);
  const isKnown = (words: Word[]): boolean =>
    (openings ??= new Set(all.map(({ words }) => openingOf(words)))).has(openingOf(words));

  const names: Word[][] = [];
  for (const alike of byLead.values()) {
    const [first] = alike as [Description];
    // With nothing after the name, or the same each time, there is nothing to learn.
    if (alike.every(({ stop, rest }) => !isStarOrGap(stop) && rest[0] === first.rest[0])) {
      names.push(first.words);
      continue;
    }
    const share = sum(alike, (description) => description.payments.length) / payments.length;
    const hasStars = alike.some(({ stop }) => stop === '*');
    const hasGaps = alike.some(({ stop }) => isStarOrGap(stop));
    const isBanks = !hasStars && alike.length > 1 && isWrapper(alike, byLead.size, share, readers);
    if (hasGaps && !isBanks) settleStars(alike, isKnown, readers);
    for (const description of isBanks ? alike : []) {
      if (description.rest.length) Object.assign(description, splitTokens(description.rest));
    }
    const changed = hasGaps || isBanks ? group(alike, leadOf).values() : [alike];
    for (const [one] of changed) names.push(one?.words ?? []);
  }
  dropOpening(all, names);
  return all;
}
