import type messages from '#messages/statement-reading';
import type { Money } from '../../domain/plan/plan';

/** A column's heading, or its number where it has none. */
export type ColumnName =
  | string
  | { code: 'column'; number: number }
  | { code: 'columnHolding'; number: number; example: string };

/** What may stand in a message in place of a word. A string is the file's own text. */
export type Value = ColumnName | { money: Money } | { list: string[] };

type Messages = typeof messages;
type ValuesOf<Code extends keyof Messages> = Messages[Code] extends () => string
  ? unknown
  : Messages[Code] extends (values: infer Values) => string
    ? { [Name in keyof Values]: Values[Name] extends number ? number : Value }
    : never;

/** The code of something to say, with the values that its message needs. */
export type Coded = { [Code in keyof Messages]: { code: Code } & ValuesOf<Code> }[keyof Messages];

/** What the reader has to say, in no language yet. */
export type Phrase = Coded | Value;
