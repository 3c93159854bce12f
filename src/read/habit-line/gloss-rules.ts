import type { LineWords } from './line-words';

/** A pattern, and the grammar's terms for it. `$1` is the term for what the first group matched. */
export type Rule = [pattern: string, terms: string];

const DAYS = 'mondays tuesdays wednesdays thursdays fridays saturdays sundays'.split(' ');
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const ORDINALS = ['first', 'second', 'third', 'fourth'];

const DIGITS = String.raw`(?<![\d\p{Sc}]|\d[.,])\d+`;
const WORD_END = String.raw`(?!\p{L})`;
const WORD_START = String.raw`(?<!\p{L})`;
const SIGN = String.raw`(?:r?\p{Sc} ?)?`;

const anyOf = (patterns: string[]): string => `(?:${patterns.join('|')})`;
const paired = (patterns: string[], terms: string[]): Rule[] =>
  patterns.map((pattern, at) => [pattern, terms[at] ?? '']);
const flipped = (table: Record<string, string>): Rule[] =>
  Object.entries(table).map(([terms, pattern]) => [pattern, terms]);

export function numberTerms({ numbers, tens }: LineWords): Rule[] {
  return [
    ...tens.map((pattern, at): Rule => [pattern, String(20 + 10 * at)]),
    ...numbers.map((pattern, at): Rule => [pattern, String(at + 1)]),
  ];
}

/** The words that a rule's groups can match, each with its term. */
export function wordTerms(words: LineWords): Rule[] {
  return [
    [words.weekdays, 'weekdays'],
    [words.weekends, 'weekend'],
    ...flipped(words.units),
    ...paired(words.days, DAYS),
    ...paired(words.ordinals, ORDINALS),
    ...paired(words.shortDays, DAYS),
  ];
}

/** Where each sort of word counts, for any language. An earlier rule wins, so the longer ones lead. */
export function rulesFor(words: LineWords): Rule[] {
  const w = Object.fromEntries(
    Object.entries(words.small).map(([name, pattern]) => [name, `(?:${pattern})`]),
  ) as LineWords['small'];
  const [small, tens] = [anyOf(words.numbers), anyOf(words.tens)];
  const notAfterLarge = `(?<!(?:${words.largeNumbers})(?: ${w.and})?[ -])`;
  const inWords = `${notAfterLarge}(?:${tens}(?:(?:[ -]${w.and})?[ -]${small})?|(?:${small}${w.and})${tens}|${small})(?![ -](?:${words.largeNumbers})${WORD_END})`;
  const count = `(?:${DIGITS}|${inWords})`;
  const unit = anyOf(Object.values(words.units));
  const fullDay = anyOf([words.weekdays, words.weekends, ...words.days]);
  const shortDay = `${anyOf(words.shortDays)}\\.?`;
  const day = anyOf([fullDay, shortDay]);
  const time = anyOf([fullDay, unit]);
  const ordinal = anyOf(words.ordinals);
  const adverb = anyOf(Object.values(words.adverbs));
  const money = anyOf(Object.keys(words.currencies));
  const month = anyOf(words.months);
  const date = String.raw`\d\d?(?:\.|er|º|°)? ?(?:${w.of} )?`;
  const joint = `(?: ?[-–/,&+] ?|,? (?:${w.to}|${w.and}|${w.or}) (?:${w.on} )?| )`;
  const before = (pattern: string): string => `(?=${pattern}${WORD_END})`;
  const after = (pattern: string): string => `(?<=${WORD_START}${pattern})`;
  const afterRenews = after(`${w.renews}:? (?:${w.on} )?`);
  const afterDay = after(`${day}(?: ${unit})?,? `);
  const dayNumber = String.raw`\d\d?(?:\.|er|º|°)?`;
  const filledIn = (pattern: string): string =>
    pattern.replace(
      /\{(count|unit|time)\}/g,
      (_, name: 'count') => `(${{ count, unit, time }[name]})`,
    );

  const unclear: Rule[] = [
    [
      `${count}-?(?: (?:${w.to}|${w.or}|${w.and}) |[-–/])${count}[ -]?(?:${w.times}|x|${unit})`,
      'sometimes',
    ],
    [`${count} ?${w.times} ${w.or} ${count}(?: ?${w.times})?`, 'sometimes'],
    [`${w.few} ?(?:${w.times}|${time})`, 'sometimes'],
    [`${w.almost} (?:${w.every} ${time}|${adverb}|${fullDay})`, 'sometimes'],
    [`${w.upTo} ${count}[ -]?(?:${w.times}|x|${unit})`, 'sometimes'],
  ];
  const renewal: Rule[] = [
    ...words.months.flatMap((name, at): Rule[] => [
      [
        String.raw`(\d\d?)(?:\.|er|º|°)? ?(?:${w.of} )?(?:${name})\.?(?: ${w.of}(?= \d{4}))?`,
        `$1 ${MONTHS[at]}`,
      ],
      // These languages put the day first.
      [String.raw`${afterRenews}(\d\d?)[./-]0?${at + 1}[./-](20\d\d)`, `$1 ${MONTHS[at]} $2`],
      [String.raw`${afterRenews}(\d\d?)[./-]0?${at + 1}(?![./-]?\d)\.?`, `$1 ${MONTHS[at]}`],
      [`(?:${w.in}|${w.every}) (?:${name})`, `in ${MONTHS[at]}`],
    ]),
    [`(?:${w.on}|${w.every})${before(` ${date}${month}`)}`, 'on'],
    [`${afterRenews}${w.on}(?= \\d)`, 'on'],
    [`${afterRenews}${w.in} (${count}) (${unit})`, 'in $1 $2'],
    [afterRenews + w.today, 'today'],
    [afterRenews + w.tomorrow, 'tomorrow'],
    [w.renews, 'renews'],
  ];
  const namedDays: Rule[] = [
    [`${w.on} ${dayNumber} ${w.and} (?:${w.on} )?${dayNumber} ${w.ofTheMonth}`, 'twice a month'],
    [`(?:${w.on}|${w.every}) ${dayNumber} ${w.ofTheMonth}`, 'monthly'],
    [w.every + before(` (?:(?:${count}|${ordinal}) ?)?(?:${unit}|${day})`), 'every'],
    [`(${ordinal})${before(`(?:(?:,| ${w.and}) ${ordinal})* ${time}`)}`, '$1'],
    [`${after(`${ordinal} `)}${w.and}${before(` ${ordinal}`)}`, 'and'],
    [after(`${ordinal} ${time} `) + w.ofTheMonth, 'of the month'],
    [`${w.between} (${day}) ${w.and} (${day})`, '$1 to $2'],
    [`${afterDay}${w.to}(?: ${w.on})?${before(` ${day}`)}`, 'to'],
    [`${afterDay}${w.and}(?: ${w.on})?${before(` ${day}`)}`, 'and'],
    [`${afterDay}${w.or}(?: ${w.on})?${before(` ${day}`)}`, 'or'],
    [`${w.except}(?: ${w.on})?${before(` ${day}`)}`, 'except'],
    [`(${fullDay})`, '$1'],
    [`${after(`(?:${day}${joint}|(?:${w.every}|${w.on}|${w.except}) )`)}(${shortDay})`, '$1'],
    [`(${shortDay})${before(joint + day)}`, '$1'],
    [w.on + before(` (?:${day}|${count} ${time})`), 'on'],
  ];
  const periods: Rule[] = [
    [`${w.timeOfDay} ${w.and} ${w.timeOfDay}`, 'twice a day'],
    [w.timeOfDay, 'in the morning'],
    ...flipped(words.adverbs),
    [`(${count})[ -]?${w.times}`, '$1 times'],
    [`(${count}) ?(${unit})`, '$1 $2'],
    [`(${inWords})${before(` ${fullDay}`)}`, '$1'],
    [w.per + before(` (?:${words.weekends}|${words.weekdays}|${unit})`), 'per'],
    [`(${unit})`, '$1'],
    [w.times, 'times'],
  ];
  const beforeRhythm = `(?! (?!${anyOf([w.per, w.every, w.on, w.of, adverb, day, count])}${WORD_END})\\p{L})`;
  const amounts: Rule[] = [
    [String.raw`(${DIGITS}) ?(\p{Sc})(\d\d)(?![.,]\d)`, '$1.$3 $2'],
    [String.raw`(${DIGITS}) (${money}) (\d\d)(?![.,]\d| ?x)${beforeRhythm}`, '$1.$3 $2'],
    [`(${inWords})${before(` (?:${money}|${w.cents}|${w.per} ${unit}|${adverb})`)}`, '$1'],
    [`(?<=\\d ?|${WORD_START}${inWords} )(${money})`, '$1'],
    [`(?<=\\d ?|${WORD_START}${inWords} )${w.cents}`, 'cents'],
    [String.raw`(?<=\d(?: ?\p{Sc}| ${money})? )(?:${w.to}|${w.or}|${w.and})(?= ${SIGN}\d)`, 'to'],
    [`${w.at}(?= ${SIGN}\\d)`, 'at'],
    [`${w.for}(?= ${SIGN}\\d)`, 'for'],
    [w.buy, 'buy'],
    // One is also an article, and changes nothing.
    [
      String.raw`(?<=^|[,:;(] ?|(?:\d.*|${time}|${adverb}|${w.buy}) )(?!(?:${words.numbers[0]}) )(${inWords})(?= \p{L})`,
      '$1',
    ],
    [w.except, 'except'],
    [`(?<=\\d.*)${w.or}`, 'or'],
  ];
  const phrases = flipped(words.phrases).map(([pattern, terms]): Rule => [
    filledIn(pattern),
    terms,
  ]);
  return [...phrases, ...unclear, ...renewal, ...namedDays, ...periods, ...amounts];
}
