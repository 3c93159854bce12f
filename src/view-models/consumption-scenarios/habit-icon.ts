import { plainWords } from '../../domain/plan/kind';
import type { Item, Kind } from '../../domain/plan/plan';

/** Model-labelled. The first that fits an item's name or group is used. */
const TOPICS = {
  coffee:
    /\b(coffee|latte|cappuccino|espresso|americano|flat white|mocha|cortado|tea|chai|starbucks|costa|cafe)/,
  lunch: /\b(lunch|sandwich|meal deal|canteen|bagel|wrap|pret\b|greggs|breakfast)/,
  takeaway: /\b(take ?(away|out)|pizza|deliver|uber eats|doordash|just eat|kebab|burger)/,
  drinks: /\b(beer|pint|pub|wine|drinks?\b|cocktail|bar\b)/,
  gym: /\b(gym|fitness|yoga|pilates|climbing|swim)/,
  screen: /\b(netflix|disney|hulu|prime|stream|tv\b|youtube|cinema|hbo)/,
  music: /\b(spotify|music|audible|deezer)/,
  ride: /\b(taxi|uber|lyft|cabs?\b|bolt|parking|fuel|petrol)/,
  smoke: /\b(cigar|smok|tobacco|vap)/,
  snack: /\b(snack|chocolate|sweets|candy|cookie|croissant|pastr|cake|crisps|ice cream)/,
  hair: /\b(hair|barber|nails|salon)/,
};

export type HabitIcon = keyof typeof TOPICS | Kind;

export function iconOf(item: Item | undefined, kind: Kind): HabitIcon {
  const words = plainWords(`${item?.name} ${item?.group}`);
  const topics = Object.keys(TOPICS) as (keyof typeof TOPICS)[];
  return topics.find((topic) => TOPICS[topic].test(words)) ?? kind;
}
