import { isContents } from './layout';
import type { Contents } from './layout';

const BEFORE_EACH_PLAN = /,(?="plan:[^"]*":\{)/;

/** Parses jStorage's string again and again, each time reading only the plans that have changed. */
export class ContentsParser {
  private pieces = new Map<string, Contents>();

  /** Undefined for damaged text. A plan whose text is unchanged stays the same object. */
  parse(text: string): Contents | undefined {
    const contents = this.inPieces(text) ?? this.whole(text);
    return isContents(contents) ? contents : undefined;
  }

  /** A cut inside a value leaves a piece that is not JSON, so a wrong cut cannot go unnoticed. */
  private inPieces(text: string): unknown {
    if (!text.startsWith('{"') || !text.endsWith('}')) return undefined;
    const pieces = new Map<string, Contents>();
    for (const piece of text.slice(1, -1).split(BEFORE_EACH_PLAN)) {
      const part = this.pieces.get(piece) ?? this.whole(`{${piece}}`);
      if (!part) return undefined;
      pieces.set(piece, part as Contents);
    }
    this.pieces = pieces;
    return Object.fromEntries([...pieces.values()].flatMap(Object.entries));
  }

  private whole(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      return undefined;
    }
  }
}
