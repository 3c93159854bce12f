/** A passing message, with the means to take back what it reports. */
export interface Remark {
  text: string;
  /** Returns the reason if that is no longer possible. */
  undo?(): string | undefined;
}
