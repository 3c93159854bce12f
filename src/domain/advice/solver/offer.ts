/** Something that can be taken, for this effort and this saving. Both are whole numbers. */
export interface Offer {
  effort: number;
  saving: number;
}

export const NOTHING: Offer = { effort: 0, saving: 0 };
