/** What a list puts before each line. A number needs its mark and a space, or it may be a price. */
const BULLET = /^(?:[•◦▪‣·*–—-]\s*(?!\d)|[•◦▪‣·*–—-]\s+|\d{1,2}[.)]\s+(?=\p{L}))/u;

/** The lines of pasted text that say something, without their bullets. */
export function splitLines(text: string): string[] {
  return text
    .split(/[\n\r\u2028\u2029]+/)
    .map((line) => line.trim().replace(BULLET, '').replace(/\s+/g, ' '))
    .filter(Boolean);
}
