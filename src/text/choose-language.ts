export interface Speech {
  /** The catalogue's folder. */
  language: string;
  /** For numbers and dates. */
  locale: string;
}

const languageOf = (tag: string): string => tag.replace(/-.*/, '').toLowerCase();

/** The region that a tag names, as in "zh-Hant-TW". */
function regionIn(tag: string): string | undefined {
  return /^\w+(?:-[a-z]{4})?-([a-z]{2}|\d{3})\b/i.exec(tag)?.[1]?.toUpperCase();
}

/** A system may call its language "C" or "en-US@posix", which Intl refuses. */
export function wellFormed(tags: readonly string[]): string[] {
  const usable = tags.flatMap(
    (tag) =>
      /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?\b/i.exec(tag.replace('_', '-'))?.[0] ?? [],
  );
  return usable.length ? usable : ['en-US'];
}

/** `preferred` is the browser's list, and `chosen` is whatever was remembered. */
export function chooseLanguage(
  offered: string[],
  preferred: readonly string[],
  chosen?: unknown,
): Speech {
  const [browser = 'en'] = preferred;
  const picked = offered.find((each) => each === chosen);
  const understood = preferred.flatMap((tag) => [tag, languageOf(tag)]);
  const language = picked ?? understood.find((tag) => offered.includes(tag)) ?? 'en';
  const isFallback = language === 'en' && !picked;
  if (isFallback || languageOf(browser) === languageOf(language))
    return { language, locale: browser };
  // The language's own month names, with the region's numbers where Intl knows that pair.
  const region = regionIn(browser);
  return { language, locale: region ? `${languageOf(language)}-${region}` : language };
}

/** Where the person probably lives: "de" alone is taken for Germany, unless "de-CH" follows it. */
export function homeRegion(preferred: readonly string[]): string | undefined {
  const [browser = 'en'] = preferred;
  const named = preferred.filter((tag) => languageOf(tag) === languageOf(browser)).map(regionIn);
  return named.find(Boolean) ?? new Intl.Locale(browser).maximize().region;
}
