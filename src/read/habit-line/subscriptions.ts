import { plainWords } from '../../domain/plan/kind';

/** Services that are usually paid by the month. A gym or a "membership" is often not, so is asked about. */
const SERVICES =
  `netflix, spotify, hulu, disney, hbo, hbo max, paramount, peacock, crunchyroll, britbox,
  dazn, espn, now tv, youtube, twitch, patreon, amazon prime, prime, prime video, amazon music, apple tv,
  apple music, apple one, apple arcade, icloud, google one, tidal, deezer, audible, kindle unlimited,
  siriusxm, game pass, gamepass, xbox game pass, chatgpt, classpass, streaming`.split(/,\s+/);
const TIERS =
  'plus|premium|standard|basic|family|duo|student|individual|ultimate|music|tv|4k|with ads|plan|sub|subscription';

const MONTHLY = new RegExp(`^(?:${SERVICES.join('|')})(?: (?:${TIERS}))*$`);

/** Whether a name is a well-known monthly service and no more: "Disney+", but not "Disney tickets". */
export function isMonthlyService(name: string): boolean {
  return MONTHLY.test(plainWords(name));
}
