import { readFileSync } from 'node:fs';
import { CURRENCIES, zoneOf } from '../../src/statements/merchants/brands/brand-entry';
import type { BrandEntry } from '../../src/statements/merchants/brands/brand-entry';
import { areAlike, KIND_OF_TRADE } from '../../src/statements/merchants/trades/trade';
import type { Trade } from '../../src/statements/merchants/trades/trade';
import { keyOfText, readWord, tradeOf } from '../../src/statements/merchants/word';

const PACKAGE = 'node_modules/name-suggestion-index';

interface Listed {
  displayName: string;
  locationSet: { include?: unknown[] };
  tags: Record<string, string | undefined>;
}

/** The list's categories. Where two share a name, the earlier wins: a supermarket over its café. */
const CATEGORIES: [Trade, string][] = [
  ['grocery', 'supermarket wholesale frozen_food greengrocer butcher'],
  ['fuel', 'fuel charging_station'],
  ['grocery', 'convenience variety_store'],
  ['health', 'pharmacy chemist optician'],
  [
    'household',
    'doityourself hardware paint trade country_store pet car_repair car_parts tyres post_office',
  ],
  ['bill', 'telecommunication mobile_phone insurance'],
  [
    'shop',
    'department_store clothes shoes cosmetics books electronics furniture sports toys stationery',
  ],
  ['coffee', 'cafe'],
  ['meal', 'fast_food restaurant'],
  ['snack', 'bakery pastry ice_cream confectionery chocolate'],
  ['drinks', 'pub bar alcohol'],
  ['gym', 'fitness_centre'],
  ['service', 'hairdresser beauty massage car_wash dry_cleaning'],
  ['leisure', 'cinema bookmaker'],
  ['travel', 'hotel car_rental'],
  ['money', 'bank money_lender'],
];

/** The countries of each currency, in the order of CURRENCIES. */
const COUNTRIES = [
  ...['us', 'gb', 'at be cy de ee es fi fr fx gr hr ie it lt lu lv mt nl pt si sk', 'ca', 'au'],
  ...'nz ch se no dk pl cz hu ro in za mx br sg tr ph my ae hk ua'.split(' '),
];
const [WORLD, EUROPE] = ['001', '150'];

/** A chain of one word needs this many shops on the map to be taken for granted. */
const FAMOUS_SHOPS = 120;
/** Smaller chains are kept only for the trades, and the currencies, that habits mostly come from. */
const EVERYDAY = /grocery|fuel|health|coffee|meal|snack|gym|service/;
const MAIN_ZONES = /[a-l]|^$/;

const readJson = <T>(path: string): T =>
  JSON.parse(readFileSync(`${PACKAGE}/dist/json/${path}.min.json`, 'utf8'));

/** Undefined for a chain that trades in none of the currencies. */
function zonesOf({ locationSet }: Listed): string | undefined {
  const places = (locationSet.include ?? []).map(
    (place) => `${place}`.toLowerCase().split(/[-.]/)[0],
  );
  if (places.includes(WORLD) || places.includes(EUROPE)) return '';
  const zones = CURRENCIES.filter((_, at) =>
    COUNTRIES[at]?.split(' ').some((country) => places.includes(country)),
  );
  return zones.map(zoneOf).join('') || undefined;
}

/** Banks drop the trade from a name: "Priceline" for "Priceline Pharmacy". */
function shortName(name: string, ordinary: Set<string>): string | undefined {
  const words = name.split(' ').map(readWord);
  const end =
    words.findLastIndex(({ clue, plain }) => !clue && !/^(stores?|warehouse)$/.test(plain)) + 1;
  const short = name.split(' ').slice(0, end).join(' ');
  return end < words.length && keyOfText(short).length > 4 && !ordinary.has(short.toLowerCase())
    ? short
    : undefined;
}

/** Words and place names that several unrelated organisations use, such as "Pioneer" and "Windsor". */
function ordinaryWords(items: Listed[]): Set<string> {
  const users = new Map<string, Set<string | undefined>>();
  for (const { displayName, tags } of items) {
    const owner = tags['brand:wikidata'] ?? tags['operator:wikidata'] ?? displayName;
    for (const word of displayName.toLowerCase().split(' ')) {
      users.set(word, (users.get(word) ?? new Set()).add(owner));
    }
  }
  return new Set([...users].flatMap(([word, { size }]) => (size > 3 ? word : [])));
}

function entriesOf(item: Listed, trade: Trade, shops: number, ordinary: Set<string>): BrandEntry[] {
  const { name = item.tags.brand ?? '', short_name: initials } = item.tags;
  const zones = zonesOf(item);
  const words = name.split(' ').map(readWord);
  const isWritable = /^[\p{Script=Latin}\p{Script=Cyrillic}\d '’&+.!-]{2,30}$/u.test(name);
  if (zones === undefined || !isWritable) return [];
  const isTwoWords = /[ -]/.test(name.replace(/^The /, ''));
  if (
    words.every(({ clue, plain }) => clue || plain === 'the') &&
    !(isTwoWords && shops >= FAMOUS_SHOPS && words[0]?.clue)
  )
    return [];
  const said = tradeOf(words);
  const saysItself = !!said && (areAlike(said, trade) || KIND_OF_TRADE[said] === 'essential');
  if (!shops && (saysItself || !EVERYDAY.test(trade) || !MAIN_ZONES.test(zones))) return [];
  if (trade === 'money' && (saysItself || shops < FAMOUS_SHOPS)) return [];

  const { length } = keyOfText(name);
  const isEverywhere = shops >= FAMOUS_SHOPS * 3 && EVERYDAY.test(trade) && trade !== 'fuel';
  const isDistinctive = length > 3 && !ordinary.has(name.toLowerCase().replace(/^the /, ''));
  const isKnown = shops >= FAMOUS_SHOPS || (shops > 0 && length > (EVERYDAY.test(trade) ? 4 : 6));
  const isFamous = isTwoWords
    ? length > (shops ? 4 : 8)
    : isEverywhere || (isDistinctive && isKnown);
  const entry = { spelling: name, name, trade, isFamous, zones };
  const others =
    shops || trade === 'grocery' ? [shortName(name, ordinary), initials?.split(';')[0]] : [];
  return [
    entry,
    ...others.flatMap((spelling) =>
      spelling && /^[ -{]{3,}$/.test(spelling)
        ? { ...entry, spelling, isFamous: shops >= FAMOUS_SHOPS && spelling.length > 5 }
        : [],
    ),
  ];
}

/** The chains of name-suggestion-index that a bank statement is likely to show. */
export function listedBrands(): BrandEntry[] {
  const { nsi } = readJson<{ nsi: Record<string, { items: Listed[] }> }>('nsi');
  const { keep } = readJson<{ keep: Record<string, number> }>('filtered/brands_keep');
  const ordinary = ordinaryWords(Object.values(nsi).flatMap(({ items }) => items));
  const entries = CATEGORIES.flatMap(([trade, categories]) =>
    Object.entries(nsi).flatMap(([path, { items }]) => {
      const [tree, tag, category = ''] = path.split('/');
      if (tree !== 'brands' || !categories.split(' ').includes(category)) return [];
      return items.flatMap((item) => {
        const shops = keep[`${tag}/${category}|${item.tags.name ?? item.tags.brand}`] ?? 0;
        const isCafe = item.tags.cuisine?.includes('coffee_shop');
        const sellsSnacks = /^(donut|ice_cream|juice|pretzel|bagel|bubble_tea|cookie)/.test(
          item.tags.cuisine ?? '',
        );
        const own = trade !== 'meal' ? trade : isCafe ? 'coffee' : sellsSnacks ? 'snack' : trade;
        return entriesOf(item, own, shops, ordinary);
      });
    }),
  );
  // A chain's own name outranks another's short one.
  return entries.sort((a, b) => Number(a.name !== a.spelling) - Number(b.name !== b.spelling));
}
