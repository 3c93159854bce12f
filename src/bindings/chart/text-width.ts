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

function lettersWithin(letters: string[], room: number): string {
  let left = room;
  return letters.filter((letter) => (left -= letterWidth(letter)) >= 0).join('');
}

/** A name's start reads best. Where one of `rivals` starts alike, the end is kept too. */
export function shortened(name: string, room: number, rivals: string[] = []): string {
  if (textWidth(name) <= room) return name;
  const fitting = lettersWithin([...name], room - textWidth('…'));
  const inWholeWords = name.slice(0, fitting.length + 1).replace(/[,\s]+\S*$/, '');
  const start =
    inWholeWords.length > fitting.length / 2 ? inWholeWords.slice(0, fitting.length) : fitting;
  if (!rivals.some((rival) => rival !== name && rival.startsWith(start))) return `${start}…`;
  const letters = [...name];
  const ending = `…${letters.splice(-KEPT_ENDING).join('')}`;
  return lettersWithin(letters, room - textWidth(ending)) + ending;
}
