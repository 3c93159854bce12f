export interface Offer {
  label: string;
  take(): void;
}

/** A passing message, with the means to take back what it reports. */
export interface Remark {
  /** Empty for a change that can be undone and needs no telling. */
  text: string;
  /** Returns the reason if that is no longer possible. */
  undo?(): string | undefined;
  offer?: Offer;
}
