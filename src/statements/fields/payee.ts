import { group, max, median, min } from 'd3-array';
import { countWhere } from '../common/counting';
import { fold } from '../common/fold';
import type { Entry } from '../common/reading';
import { remembering } from '../common/remembering';
import { nameWords, typeInWords } from './bank-words';

/** This many payments show how a file uses its two texts. */
const SAMPLE = 1000;
const withoutDigits = (text: string): string => text.replace(/\d+/g, '00');

/**
 * A label in a language that is not listed, such as a word for "card purchase", shows by standing
 * on much of the file beside several names that appear nowhere else and have their own prices.
 */
function unlistedLabels(entries: Entry[]): Set<string> {
  const sample = entries.slice(0, SAMPLE).filter(({ value, reason }) => value < 0 && !reason);
  const nameOf = remembering((text: string) => nameWords(text).slice(0, 2).join(' '));
  const byMemo = group(sample, ({ memo }) => nameOf(memo));
  const labels = [...group(sample, ({ payee }) => withoutDigits(payee))].filter(([label, rows]) => {
    const named = rows.filter(({ memo }) => nameOf(memo) && !fold(label).includes(nameOf(memo)));
    if (rows.length < sample.length * 0.4 || named.length < rows.length * 0.9) return false;
    const names = [...group(named, ({ memo }) => nameOf(memo))];
    const own = countWhere(names, ([name, same]) => same.length === byMemo.get(name)?.length);
    const openings = new Set(names.map(([name]) => name.split(' ')[0]));
    const prices = names.map(([, same]) => median(same, ({ value }) => -value) ?? 0);
    const isRepeated = names.some(([, same]) => same.length > 1);
    return (
      openings.size > 2 &&
      isRepeated &&
      own > names.length * 0.7 &&
      (max(prices) ?? 0) > 3 * (min(prices) ?? 0)
    );
  });
  return new Set(labels.map(([label]) => label));
}

/** Swaps the payee and the memo of each entry whose payee is only a label, such as "POS PURCHASE". */
export function choosePayees(entries: Entry[]): void {
  if (!entries.some(({ memo }) => memo)) return;
  const labels = unlistedLabels(entries);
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
