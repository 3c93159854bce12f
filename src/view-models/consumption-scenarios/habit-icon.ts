import { NAME_TABLES, plainWords, wordTest } from '../../domain/plan/name-tables';
import type { Topic } from '../../domain/plan/name-words';
import type { Item, Kind } from '../../domain/plan/plan';

export type HabitIcon = Topic | Kind;

const TOPICS = (Object.keys(NAME_TABLES[0]?.topics ?? {}) as Topic[]).map((topic) => ({
  topic,
  fits: wordTest(({ topics }) => topics[topic]),
}));

/** The first topic that fits an item's name or group. */
export function iconOf(item: Item | undefined, kind: Kind): HabitIcon {
  const words = plainWords(`${item?.name} ${item?.group}`);
  return TOPICS.find(({ fits }) => fits(words))?.topic ?? kind;
}
