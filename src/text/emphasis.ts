const [OPEN, CLOSE] = ['\uE000', '\uE001'];
const MARKS = new RegExp(`[${OPEN}${CLOSE}]`, 'g');

export function withoutEmphasis(text: string): string {
  return text.replace(MARKS, '');
}

/** Marks a value to stand out in its message. The marks are not markup, so a name stays text. */
export function emphasised(value: string): string {
  return OPEN + withoutEmphasis(value) + CLOSE;
}

/** Plain and emphasised runs in turn, starting with a plain one. */
export function runsOf(text: string): string[] {
  return text.split(MARKS);
}
