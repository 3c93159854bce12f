import type { IsoDate } from '../../domain/calendar';

/** A result as people read it, with what machines need beside it. */
export interface Figure {
  text: string;
  date?: IsoDate;
  status?: string;
}
