/** As the chart's boldest labels in `styles/chart.css`. */
const FONT = '650 13px Figtree, system-ui, sans-serif';
const KEPT_ENDING = 4;

let context: CanvasRenderingContext2D | null;
const letterWidths = new Map<string, number>();

function letterWidth(letter: string): number {
  let width = letterWidths.get(letter);
  if (width === undefined) {
    context ??= Object.assign(document.createElement('canvas').getContext('2d') as object, {
      font: FONT,
    }) as CanvasRenderingContext2D;
    width = context.measureText(letter).width;
    letterWidths.set(letter, width);
  }
  return width;
}

/** Measured, because system fonts differ in width by a quarter. Kerning only makes text narrower. */
export function textWidth(text: string): number {
  let width = 0;
  for (const letter of text) width += letterWidth(letter);
  return width;
}

/** Cuts from the middle, because related names tend to differ in their last word or number. */
export function shortened(name: string, room: number): string {
  if (textWidth(name) <= room) return name;
  const words = name.split(/(?<!\d) /);
  const last = words.pop();
  for (; words.length; words.pop()) {
    const text = `${words.join(' ')}…${last}`;
    if (textWidth(text) <= room) return text;
  }
  const letters = [...name];
  const ending = `…${letters.splice(-KEPT_ENDING).join('')}`;
  let left = room - textWidth(ending);
  return letters.filter((letter) => (left -= letterWidth(letter)) >= 0).join('') + ending;
}
