const ENGLISH = { language: 'en', locale: 'en' };

let current = ENGLISH;
let numbers: Intl.NumberFormat | undefined;
let lists: Intl.ListFormat | undefined;

/** Sets the catalogue that messages come from, and the locale in which they write numbers. */
export function speak(language: string, locale: string): void {
  current = { language, locale };
  numbers = lists = undefined;
}

export function spoken(): typeof ENGLISH {
  return current;
}

/** For the functions that programs call, whose words do not depend on the page's language. */
export function inEnglish<T>(write: () => T): T {
  const before = current;
  speak(ENGLISH.language, ENGLISH.locale);
  try {
    return write();
  } finally {
    speak(before.language, before.locale);
  }
}

/** One part of the catalogue, whose messages are in the language that is spoken when they are said. */
export function inCurrentLanguage<Part extends object>(byLanguage: Record<string, Part>): Part {
  return new Proxy({} as Part, {
    get: (_, key) => (byLanguage[current.language] ?? byLanguage.en)?.[key as keyof Part],
  });
}

export function numberInWords(value: number): string {
  // These read the same everywhere, and the first answer need not wait for a formatter.
  if (Number.isInteger(value) && value >= 0 && value < 1000) return String(value);
  numbers ??= new Intl.NumberFormat(current.locale, { numberingSystem: 'latn' });
  return numbers.format(value);
}

export function listInWords(parts: string[]): string {
  if (parts.length < 2) return parts.join();
  // The English messages are British, with no comma before "and".
  lists ??= new Intl.ListFormat(current.language === 'en' ? 'en-GB' : current.language);
  return lists.format(parts);
}

/** Parts that are only set side by side, with no "and". Beside a decimal comma, a comma would not part them. */
export function seriesInWords(parts: string[]): string {
  return parts.join(parts.some((part) => /\d,\d\d?(?!\d|,\d)/.test(part)) ? '; ' : ', ');
}
