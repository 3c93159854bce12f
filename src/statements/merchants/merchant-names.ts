import { greatest, group as groupBy } from 'd3-array';
import { dateOfDay } from '../../domain/calendar';
import { fitName } from '../../domain/plan/limits';
import { countWhere, distinct } from '../counting';
import { ranked } from '../ranking';
import { remembering } from '../remembering';
import type { Payment } from './payment';
import { splitDescription } from './split-description';
import type { Parts } from './split-description';
import { keyOf, stemFinder, trimName } from './name-stems';

interface Described extends Parts {
  payment: Payment;
  lead: string;
}

/** Descriptions that differ only in a long number are split once, with zeros in its place. */
function quickSplitter(): (text: string) => Parts {
  const splitMasked = remembering((masked: string) => {
    const parts = splitDescription(masked);
    return parts.words.some((word) => word.includes('0000')) ? undefined : parts;
  });
  return (text) => splitMasked(text.replace(/\d{4,}/g, '0000')) ?? splitDescription(text);
}

/** Whether the number after some words is the bank's (a date, a card) and not a store's. */
function stopsAreBanks(group: Described[], names: number): boolean {
  const all = group.map(({ payment }) => splitDescription(payment.description).stop);
  const stops = distinct(all);
  const dated = countWhere(group, ({ payment }, at) =>
    // The purchase may be a few days older than the row.
    [0, 4].some((days) => all[at]?.includes(dateOfDay(payment.day - days).slice(5, 7))),
  );
  return /\d/.test(`${stops}`) && (stops.length * 2 <= names || dated > group.length * 0.9);
}

/** A bank's wrapper that no list knows gives itself away by leading many different names. */
function describe(payments: Payment[], split: (text: string) => Parts): Described[] {
  const withParts = (payment: Payment, text: string): Described => {
    const { words, stop, rest } = split(text);
    return { payment, words, stop, rest, lead: words.join(' ') };
  };
  const all = payments.map((payment) => withParts(payment, payment.description));
  const groups = [...groupBy(all, ({ lead }) => lead).values()].map((group) => ({
    group,
    names: distinct(distinct(group.map(({ rest }) => rest)).map((rest) => split(rest).words[0]))
      .length,
  }));
  return groups.flatMap(({ group, names }) => {
    const isWrapper =
      (names > 7 && names > groups.length * 2) ||
      (names > 2 && names * 4 > groups.length && stopsAreBanks(group.slice(0, 200), names));
    return isWrapper
      ? group.map(({ payment, rest, lead }) => withParts(payment, rest || lead))
      : group;
  });
}

/** A wrapper with no number after it shows as the same words before most of a file's names. */
function withoutOpening(all: Described[]): Described[] {
  const names = [...groupBy(all, ({ lead }) => lead).values()].map(
    (group) => group[0]?.words ?? [],
  );
  let length = 0;
  for (let alike = names; ; length++) {
    const [word] =
      greatest(
        groupBy(alike, (words) => words[length]),
        ([, same]) => same.length,
      ) ?? [];
    const next = alike.filter((words) => words[length] === word && words[length + 1]);
    if (next.length < Math.max(10, names.length * 0.6)) {
      const opening = `${alike[0]?.slice(0, length).join(' ')} `;
      for (const entry of length ? all.filter(({ lead }) => lead.startsWith(opening)) : []) {
        entry.words = entry.words.slice(length);
        entry.lead = entry.lead.slice(opening.length);
      }
      return all;
    }
    alike = next;
  }
}

/** "JUNIPER COFFEE" becomes "Juniper Coffee"; "eBay" and "KFC" stay as they are. */
function readable(words: string[]): string {
  const name = words.join(' ');
  const hasOwnCase = /\p{Lu}/u.test(name) && /\p{Ll}/u.test(name);
  return fitName(
    hasOwnCase || name.length < 4
      ? name
      : name.toLowerCase().replace(/(?<![\p{L}\p{M}'’])\p{L}/gu, (letter) => letter.toUpperCase()),
  );
}

/** Gives every payment its merchant, or none if its description holds no name. */
export function nameMerchants(files: Payment[][]): void {
  const split = quickSplitter();
  const all = files.flatMap((payments) => withoutOpening(describe(payments, split)));
  const spellings = [...groupBy(all, ({ lead }) => lead).values()].map((group) => ({
    group,
    words: trimName(group[0]?.words ?? []),
    amounts: new Set(group.map(({ payment }) => payment.amount)),
    endsAtNumber: group.some(({ stop }) => /^#?\d+$/.test(stop)),
  }));
  const afterNames = distinct(all.map(({ rest }) => rest)).map((rest) => split(rest).words);
  const stemOf = stemFinder(spellings, afterNames);
  const stems = spellings.map((spelling) => ({ ...spelling, words: stemOf(spelling) }));

  for (const [key, alike] of groupBy(stems, ({ words }) => keyOf(words))) {
    if (!key) continue;
    const [usual] = ranked(alike, ({ group }) => group.length);
    const merchant = { key, name: readable(usual?.words ?? []) };
    for (const { group } of alike) for (const { payment } of group) payment.merchant = merchant;
  }
}
