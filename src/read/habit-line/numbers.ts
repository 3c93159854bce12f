import say from '#messages/habit-entry';
import type { Money } from '../../domain/plan/plan';
import type { MoneyFormat } from '../../format/money-format';
import type { Reading } from '../read-amount';
import { isPlural } from './name';
import { numberIn } from './number-words';
import { TIMES, timesIn } from './periods';
import type { Period } from './periods';
import { findNumbers, hasCurrency, readPrice } from './price';
import { END, READ } from './unread-text';
import type { Found, UnreadText } from './unread-text';

/** What the numbers that are not part of a rhythm turned out to be. */
export interface Numbers {
  price: Reading<Money>;
  /** How many are bought. Absent when the line does not say. */
  quantity?: Reading<number>;
}

/** The most that is taken for a quantity unless a plural follows: "24 Seven" is a name. */
const LARGEST_BARE_QUANTITY = 20;
const MOST_WITH_ANY_NOUN = 10;
const MEASURE =
  /^ ?(?:pack|pk|piece|oz|ml|cl|l|litre|liter|g|kg|lb|gb|tb|inch|hour|hr|min|minute|day|week|month|year|a side)\b(?! ?\0)/i;
const EACH = /^ (?:each|ea|apiece|a|an|per)\b/i;

const isWhole = ({ groups: { number = '' } }: Found): boolean => /^(\d+|\D+)$/.test(number);
const hasDecimals = ({ text }: Found): boolean => /[.,]\d/.test(text);
const valueOf = ({ text }: Found): number => numberIn(text);

/** Tells a price from a quantity and from digits in a name, by the words around each number. */
class NumberReader {
  constructor(
    private readonly line: UnreadText,
    private readonly money: MoneyFormat,
    private readonly periods: Period[],
    /** As in German, where a noun has a capital and its plural no telling ending. */
    private readonly countsAnyNoun: boolean,
  ) {}

  read(): Numbers {
    const times = this.line.take(TIMES + END);
    const multipliers = this.line.take(
      String.raw`(?<![\p{L}\p{Sc}\d.,])(?<times>\d+) ?[x×](?= ?\p{Sc}?\d)`,
    );
    const stated = [...times, ...multipliers].flatMap((found) => timesIn(found) ?? []);
    const numbers = findNumbers(this.line, this.money).filter(
      (found) => hasCurrency(found) || hasDecimals(found) || !MEASURE.test(this.line.after(found)),
    );
    const candidates = this.priceCandidates(numbers);
    const [price] = candidates;
    const others = numbers.filter((found) => !candidates.includes(found));
    const quantities = [
      ...stated.map((value) => ({ value })),
      ...others.flatMap((found) => this.quantityIn(found, price) ?? []),
    ];
    const isCountedByNoun = others.some((found) => this.countsThings(found));
    const reading = this.priceAmong(
      candidates,
      isCountedByNoun && quantities.some((q) => 'value' in q && q.value > 1),
    );
    for (const found of [
      ...candidates,
      ...others.filter((other) => this.quantityIn(other, price)),
    ]) {
      // In "beer 6, 2 pints a week" the name has been given already, so "pints" is no part of it.
      const isNamed =
        price && found.start > price.start && /\p{L}{4}/u.test(this.line.before(price));
      const noun = isNamed ? this.wordsAfter(found).join(' ') : '';
      this.line.markRead({ ...found, end: found.end + (noun ? noun.length + 1 : 0) });
    }
    return {
      price: reading,
      quantity: quantities[1] ? { problem: say.twoQuantities() } : quantities[0],
    };
  }

  /** The numbers that look most like a price. More than one is a tie. */
  private priceCandidates(numbers: Found[]): Found[] {
    const bare = numbers.filter((found) => !this.countsThings(found));
    const inDigits = bare.filter(({ text }) => /\d/.test(text));
    const tiers = [
      numbers.filter(hasCurrency),
      numbers.filter(hasDecimals),
      bare.filter((found) => /(?:\b(?:at|costs?)|@) ?$/i.test(this.line.before(found))),
      inDigits.filter((found) => !this.wordsAfter(found).length),
      inDigits,
      bare.filter(
        (found) => this.periodAfter(found)?.isRate && valueOf(found) > LARGEST_BARE_QUANTITY,
      ),
    ];
    const best = tiers.find((tier) => tier.length) ?? [];
    // The other end of "$3-4" or "3.50 to 4" makes it a tie as well.
    const joined = /^ ?(?:[-–/+]|to|or|and|plus) ?$/i;
    const isJoined = (a: Found, b: Found): boolean =>
      a.end <= b.start && joined.test(this.line.after(a).slice(0, b.start - a.end));
    return numbers.filter((found) =>
      best.some(
        (one) =>
          one === found ||
          (!this.countsThings(found) && (isJoined(one, found) || isJoined(found, one))),
      ),
    );
  }

  private priceAmong([price, rival]: Found[], isForSeveral: boolean): Reading<Money> {
    if (!price) return { problem: say.noPrice() };
    if (rival) return { problem: say.twoPrices({ one: price.typed, another: rival.typed }) };
    if (/(?:^|\s)[-−]$/.test(this.line.before(price))) return { problem: say.negativePrice() };
    const mayBeTotal =
      /\b(?:for|total(?:ling|ing)?) $/i.test(this.line.before(price)) ||
      /^ (?:in )?(?:total|altogether|for both|for all)\b/i.test(this.line.after(price)) ||
      this.periodAfter(price)?.isRate;
    return isForSeveral && mayBeTotal && !this.isPriceOfOne(price)
      ? { problem: say.eachOrAll({ price: price.typed }) }
      : readPrice(price, this.money);
  }

  /** Undefined for a number that is part of the name. */
  private quantityIn(found: Found, price?: Found): Reading<number> | undefined {
    const value = valueOf(found);
    const unsure = { problem: say.quantityOrName({ text: found.typed }) };
    const period = this.periodAfter(found);
    const [word] = this.wordsAfter(found);
    const opensPhrase = this.opensPhrase(found);
    if (/\bfor $/i.test(this.line.before(found)) && price && found.end < price.start)
      return undefined;
    if (!isWhole(found)) return period || opensPhrase ? unsure : undefined;
    // "6 weekly" may be six a week or every six weeks.
    if (period) return period.isRate || period.per === 'day' ? { value } : unsure;
    if (!opensPhrase || !word) return price && found.start > price.start ? unsure : undefined;

    const isStatedEach = !!price && this.isPriceOfOne(price);
    const isProperName = /^\p{Lu}/u.test(word) && !isStatedEach && !this.countsAnyNoun;
    if (value === 1) return isProperName ? undefined : { value };
    if (this.countsThings(found))
      return isProperName && /^\D/.test(found.text) ? unsure : { value };
    if (value > LARGEST_BARE_QUANTITY) return undefined;
    return isStatedEach ? { value } : unsure;
  }

  /** Whether the number opens a phrase that has a plural in it, as in "2 cups of tea". */
  private countsThings(found: Found): boolean {
    if (hasCurrency(found) || !isWhole(found) || !this.opensPhrase(found)) return false;
    const words = this.wordsAfter(found);
    const needsNoPlural =
      valueOf(found) <= (this.countsAnyNoun ? MOST_WITH_ANY_NOUN : 1) && valueOf(found) > 0;
    return needsNoPlural ? words.length > 0 : words.some(isPlural);
  }

  private opensPhrase(found: Found): boolean {
    return new RegExp(
      String.raw`(?:^|[${READ},:;(]|\d\p{Sc}?(?: (?:an?|per) \p{L}+)?|\b(?:buy|get|have|drink|eat|smoke|about|around|usually|each)) *$`,
      'iu',
    ).test(this.line.before(found));
  }

  private isPriceOfOne(price: Found): boolean {
    return /(?:\bat|@) ?$/i.test(this.line.before(price)) || EACH.test(this.line.after(price));
  }

  /** The words of the name that come straight after a number. */
  private wordsAfter(found: Found): string[] {
    const [phrase = ''] =
      /^(?: (?!(?:at|for|on|each|an?|per|every|from|in|to|or|and)\b)\p{L}[\p{L}\p{M}'’-]*)*/iu.exec(
        this.line.after(found),
      ) ?? [];
    return phrase.split(' ').slice(1);
  }

  private periodAfter({ end }: Found): Period | undefined {
    return this.periods.find(
      ({ start, times }) => times === undefined && (start === end || start === end + 1),
    );
  }
}

export function takeNumbers(
  line: UnreadText,
  money: MoneyFormat,
  periods: Period[],
  countsAnyNoun: boolean,
): Numbers {
  return new NumberReader(line, money, periods, countsAnyNoun).read();
}
