import { LETTER_WIDTH } from '../../../bench/write-pdf';

const SIZE = 8;
const LINES_A_PAGE = 44;

/** A line is a list of [x, text]. A negative x is the right edge of the text. */
export function pagesOf(lines, { drawing = 'cells', top = [] } = {}) {
  const pages = [];
  let y = Infinity;
  for (const line of lines) {
    const isNew = line === 'page' || y > LINES_A_PAGE * 16;
    if (isNew) [y] = [30, pages.push([])];
    for (const cells of [...(isNew ? top : []), ...(line === 'page' ? [] : [line])]) {
      y += 16;
      pages
        .at(-1)
        .push(
          ...cells.flatMap(([x, text], at) => DRAWINGS[drawing](pieceOf(x, y, text ?? ''), at)),
        );
    }
  }
  return pages.map((pieces) => pieces.filter(({ text }) => text.trim()).reverse());
}

function pieceOf(x, y, text) {
  const width = text.length * SIZE * LETTER_WIDTH;
  return { text, x: x < 0 ? -x - width : x, y, width, size: SIZE };
}

const cutBy = (pattern) => (piece) =>
  Array.from(piece.text.matchAll(pattern), ({ 0: text, index }) =>
    pieceOf(piece.x + index * SIZE * LETTER_WIDTH, piece.y, text),
  );

export const DRAWINGS = {
  cells: (piece) => [piece],
  words: cutBy(/\S+/g),
  pieces: cutBy(/\d+|\p{L}+|\S/gu),
  bold: (piece) => [piece, { ...piece, x: piece.x + 0.3, y: piece.y + 0.2 }],
  uneven: (piece, at) => [{ ...piece, y: piece.y + (at % 3) }],
};
