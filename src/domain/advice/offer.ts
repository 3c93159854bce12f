/** Both are whole numbers. */
export interface Outcome {
  effort: number;
  saving: number;
}

/** Something that can be taken whole, for this effort and saving, or in some of its equal parts. */
export interface Offer extends Outcome {
  /** Divides `saving` exactly. */
  parts: number;
  allows(parts: number): boolean;
}

export interface Portion<T> extends Outcome {
  offer: T;
  parts: number;
}

export const NOTHING: Outcome = { effort: 0, saving: 0 };

export function portionOf<T extends Offer>(offer: T, parts: number): Portion<T> {
  return {
    offer,
    parts,
    // Divides last: 100 x (7 / 25) is a hair over 28 in floating point, and would round up to 29.
    effort: Math.ceil((offer.effort * parts) / offer.parts),
    saving: (offer.saving / offer.parts) * parts,
  };
}
