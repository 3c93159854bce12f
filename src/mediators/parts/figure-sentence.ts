import type { ElementBindings } from '../../bindings/bind';
import { foreach } from '../../bindings/templates';

/** No message holds this character, so it can mark where a figure goes. */
const GAP = '\u0000';

/**
 * A whole message with `data-figure` elements in it, wherever its language puts them. The template
 * holds one element, which is drawn for each run of words and for each figure.
 */
export function figureSentence(
  figures: Record<string, () => string>,
  write: (placeOf: (figure: string) => string) => string,
): ElementBindings {
  return foreach(
    () =>
      write((figure) => GAP + figure + GAP)
        .split(GAP)
        .filter(Boolean),
    (piece) => ({
      piece: {
        text: figures[piece] ?? piece,
        attr: () => ({ 'data-figure': piece in figures && piece }),
      },
    }),
  );
}
