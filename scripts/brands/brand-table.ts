import { group } from 'd3-array';
import { spellingKey, writeEntry, zoneOf } from '../../src/statements/merchants/brands/brand-entry';
import type { BrandEntry } from '../../src/statements/merchants/brands/brand-entry';
import { areAlike, TRADES } from '../../src/statements/merchants/trades/trade';
import { listedBrands } from './listed-brands';
import { OWN_BRANDS } from './own-brands';

function ownBrands(): BrandEntry[] {
  return TRADES.flatMap((trade) =>
    OWN_BRANDS[trade].split(/,\s+/).flatMap((brand) => {
      const spellings = brand.split('/').map((written) => {
        const [, spelling = '', doubt, currency = ''] =
          /^(.+?)(\?)?(?:@(\w+))?$/.exec(written) ?? [];
        return { spelling, isFamous: !doubt, zones: zoneOf(currency) };
      });
      return spellings.map((entry) => ({ ...entry, trade, name: spellings[0]?.spelling ?? '' }));
    }),
  );
}

const covers = (one: BrandEntry, other: BrandEntry): boolean =>
  !one.zones || (!!other.zones && [...other.zones].every((zone) => one.zones.includes(zone)));

/** One entry for each trade that a name stands for somewhere. The earlier entry wins a place. */
function merged(alike: BrandEntry[], own: Set<BrandEntry>): BrandEntry[] {
  const kept: BrandEntry[] = [];
  for (const entry of alike) {
    // A chain may be better known for its second trade, but our own list has the last word.
    const same = kept.find(({ name, zones }) => name === entry.name && zones === entry.zones);
    if (same && !own.has(alike[0] as BrandEntry)) same.isFamous ||= entry.isFamous;
    if (kept.some((earlier) => covers(earlier, entry))) continue;
    const twin = kept.find(({ trade }) => trade === entry.trade);
    if (!twin) kept.push({ ...entry });
    else twin.zones = entry.zones && [...new Set(twin.zones + entry.zones)].sort().join('');
  }
  return kept;
}

/** The table as the page reads it: one spelling a line, sorted by key. */
export function brandTable(): string {
  const own = new Set(ownBrands());
  const listed = listedBrands();
  const byKey = group([...own, ...listed], ({ spelling }) => spellingKey(spelling));
  // "Tesco Express" and "Tesco Café" are left to "Tesco", so that a chain is one merchant.
  const isBranch = (entry: BrandEntry): boolean =>
    entry.spelling
      .split(' ')
      .some((_, at, words) =>
        byKey
          .get(spellingKey(words.slice(0, at).join(' ')))
          ?.some(
            (chain) =>
              chain.isFamous &&
              (chain.name !== entry.name || own.has(chain)) &&
              covers(chain, entry) &&
              (areAlike(chain.trade, entry.trade) || /grocery|fuel/.test(chain.trade)),
          ),
      );
  return [...byKey]
    .filter(([key]) => key.length > 1)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, alike]) =>
      merged(
        alike.filter((entry) => own.has(entry) || !isBranch(entry)),
        own,
      ),
    )
    .map(writeEntry)
    .join('\n');
}
