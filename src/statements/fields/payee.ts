import { group, max, median, min, rollup } from 'd3-array';
import { countWhere, distinct } from '../common/counting';
import { fold } from '../common/fold';
import type { Entry } from '../common/reading';
import { remembering } from '../common/remembering';
import { nameWords, typeInWords } from './bank-words';
import { priceFit } from './price-fit';
import { isShopName } from './shop-names';

/** This many payments show how a file uses its two texts. */
const SAMPLE = 1000;
const NAMES_TO_LOOK_UP = 50;
const withoutDigits = (text: string): string => text.replace(/\d+/g, '00');

interface Texts {
  label: string;
  name: string;
  price: number;
}

/** Names have prices of their own, which the labels beside them do not foretell as well. */
function behaveAsNames(rows: Texts[]): boolean {
  const byName = [...group(rows, ({ name }) => name)];
  const openings = new Set(byName.map(([name]) => name.split(' ')[0]));
  const usual = byName.map(([, same]) => median(same, ({ price }) => price) ?? 0);
  if (openings.size < 2 || byName.length === rows.length) return false;
  if ((max(usual) ?? 0) < 2.5 * (min(usual) ?? 0)) return false;
  const fitOf = (part: 'label' | 'name'): number | undefined =>
    priceFit(
      rows.map((row) => row[part]),
      rows.map(({ price }) => price),
    );
  const [byNames, byLabels = 0] = [fitOf('name'), fitOf('label')];
  return byNames === undefined ? openings.size > 2 && byLabels < 0.2 : byNames > byLabels + 0.15;
}

function shopsAmong(names: string[]): number {
  return countWhere(distinct(names).slice(0, NAMES_TO_LOOK_UP), isShopName);
}

/** The payees that are only labels, such as a word for "card purchase" in any language. */
function labelsByBehaviour(entries: Entry[]): Set<string> {
  const sample = entries.slice(0, SAMPLE).filter(({ value, reason }) => value < 0 && !reason);
  const nameOf = remembering((text: string) => nameWords(text).slice(0, 2).join(' '));
  const rows = sample
    .map(({ payee, memo, value, isContinued }) => ({
      label: withoutDigits(payee),
      name: nameOf(memo),
      price: -value,
      isContinued,
    }))
    .filter(({ label, name }) => name && !fold(label).includes(name));
  const partners = (own: 'label' | 'name', other: 'label' | 'name'): Map<string, number> =>
    rollup(
      rows,
      (same) => distinct(same.map((row) => row[other])).length,
      (row) => row[own],
    );
  const [names, labels] = [partners('label', 'name'), partners('name', 'label')];
  const crossing = rows.filter(
    ({ label, name }) => names.get(label) !== 1 || labels.get(name) !== 1,
  );
  const continued = rows.filter(({ isContinued }) => isContinued);
  const hasLabels = crossing.length >= sample.length * 0.4 && behaveAsNames(crossing);
  // Where each record has a second line, the name is on the same line in all of them.
  const isBelow =
    continued.length > sample.length * 0.8 &&
    (hasLabels ||
      shopsAmong(continued.map(({ name }) => name)) >
        2 * shopsAmong(continued.map(({ label }) => nameOf(label))));
  const labelled = isBelow ? continued : hasLabels ? crossing : [];
  return new Set(labelled.map(({ label }) => label));
}

/** Swaps the payee and the memo of each entry whose payee is only a label, such as "POS PURCHASE". */
export function choosePayees(entries: Entry[]): void {
  if (!entries.some(({ memo }) => memo)) return;
  const labels = labelsByBehaviour(entries);
  const hasName = remembering((text: string) => nameWords(text).length > 0);
  const typeOf = remembering(typeInWords);
  for (const entry of entries) {
    const { payee, memo } = entry;
    if (!memo) continue;
    const plain = withoutDigits(payee);
    if (!payee || ((labels.has(plain) || !hasName(plain)) && hasName(withoutDigits(memo)))) {
      [entry.payee, entry.memo] = [memo, payee];
      entry.type ??= typeOf(plain);
    }
  }
}
