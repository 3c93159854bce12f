import type { Figure } from '../text/figures';
import type { Header } from './headers';
import type { DateCell, Line } from '../text/lines';
import type { Label } from '../words';

/** A line of a table that has a figure, with the lines of text that belong to it. */
export interface PrintedRow {
  line: Line;
  /** Its own date, or else that of the row above. */
  date: DateCell | undefined;
  isDated: boolean;
  /** NaN until the dates are settled. */
  day: number;
  texts: string[];
  below: string[];
  figures: Figure[];
  label: Label | undefined;
  /** It has no date, and starts where the dates do, as no payment would. */
  isInMargin: boolean;
}

/** A run of rows under one heading. */
export interface PrintedTable {
  heading: string;
  header: Header | undefined;
  rows: PrintedRow[];
  /** Its rows stand two or three to a line. */
  isSideBySide: boolean;
}

/** A figure that the statement prints outside its payments. */
export interface Stated {
  figure: Figure;
  label: Label | undefined;
  line: Line;
}

export interface PrintedAccount {
  number: string | undefined;
  tables: PrintedTable[];
  stated: Stated[];
}

export const rowsOf = (tables: PrintedTable[]): PrintedRow[] => tables.flatMap(({ rows }) => rows);

/** Without a header, a dated figure or two may be only a note, such as a payment that is due. */
export const isSlight = ({ header, rows }: PrintedTable): boolean =>
  !header && rows.filter(({ isDated }) => isDated).length < 3;
