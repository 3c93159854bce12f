import { CURRENCIES } from '../merchants/brands/brand-entry';
import { brandFinder } from '../merchants/brands/find-brand';
import type { BrandFinder } from '../merchants/brands/find-brand';
import { readWord, tradeOf } from '../merchants/word';

let brandOf: BrandFinder | undefined;

/** Whether a name is a large chain's or has a trade's word. Banks and billers pay out too, so are no sign. */
export function isShopName(name: string): boolean {
  if (!name) return false;
  const words = name.split(' ').map(readWord);
  const said = tradeOf(words);
  const brand = said ? undefined : (brandOf ??= brandFinder(CURRENCIES))(words);
  // Some small chain somewhere is named by almost any word.
  const trade = brand?.isFamous ? brand.trade : said;
  return !!trade && trade !== 'money' && trade !== 'bill';
}
