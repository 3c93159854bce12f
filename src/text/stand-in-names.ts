import * as names from '#names';
import type { Advice, Way } from '../domain/advice/advice';
import { STAND_IN_ID, STAND_IN_NAMES } from '../domain/advice/moves/stand-ins';
import { nameIn } from '../domain/plan/example/own-names';
import type { Item } from '../domain/plan/plan';
import { spoken } from './language';

/** Advice names its stand-ins in English, as programs expect. This gives a new one the page's words. */
export function spokenStandIn(item: Item): Item {
  const name = Object.values(STAND_IN_NAMES).find(({ en }) => en === item.name);
  if (!name || !item.id.startsWith(STAND_IN_ID)) return item;
  const { language } = spoken();
  const sizes = item.sizes.map((size) => ({ ...size, name: nameIn(names.standard, language) }));
  return { ...item, name: nameIn(name, language), sizes };
}

export function withSpokenStandIns(advice: Advice): Advice {
  const named = <T extends Way>(way: T): T => ({
    ...way,
    newItems: way.newItems.map(spokenStandIn),
  });
  if (advice.kind === 'not-needed') return advice;
  if (advice.kind === 'impossible') return { ...advice, furthest: named(advice.furthest) };
  const { suggestions, slower } = advice;
  return { ...advice, suggestions: suggestions.map(named), slower: slower && named(slower) };
}
