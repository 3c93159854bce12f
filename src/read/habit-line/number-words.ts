const SMALL = (
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen ' +
  'sixteen seventeen eighteen nineteen'
).split(' ');
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

const VALUES = new Map([
  ...SMALL.map((word, index) => [word, index] as const),
  ...TENS.map((word, index) => [word, 20 + 10 * index] as const),
  ...ORDINALS.map((word, index) => [word, 1 + index] as const),
  ...Object.entries({ a: 1, an: 1, once: 1, twice: 2, thrice: 3, other: 2 }),
]);

/** A pattern for zero to ninety-nine in words. */
export const NUMBER_WORD = `(?:(?:${TENS.join('|')})(?:[- ](?:${SMALL.slice(1, 10).join('|')}))?|${SMALL.toReversed().join('|')})`;
/** A pattern for a whole number in digits or in words. */
export const WHOLE = String.raw`(?:\d+|${NUMBER_WORD})`;
/** Just after a number that counts days: one that follows "on" or the price, as in "on 4 shift days". */
export const AFTER_DAY_COUNT = String.raw`(?<=(?:\b(?:on|my|our|the)|\p{L}.*\d\S*) ${WHOLE})`;
export const ORDINAL = String.raw`(?:\d+(?:st|nd|rd|th)|${ORDINALS.join('|')})`;

/** The value of "3", "3rd", "three", "third", "thrice" or "twenty-one". */
export function numberIn(text: string): number {
  if (/^\d/.test(text)) return parseInt(text);
  const words = text.toLowerCase().split(/[- ]/);
  return words.reduce((sum, word) => sum + (VALUES.get(word) ?? NaN), 0);
}
