import type { IsoDate } from '../../domain/calendar';

/** A result as people read it, with what machines need beside it. */
export interface Figure {
  text: string;
  date?: IsoDate;
  status?: string;
}

/** A sentence with figures in it. Where each one goes, the text has its name, emphasised. */
export interface Sentence {
  text: string;
  figures: Record<string, Figure>;
}
