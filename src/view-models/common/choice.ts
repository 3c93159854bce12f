import { nameOf } from '../../text/words';

export interface Option {
  value: string;
  label: string;
  /** Said beside the label of a radio button, such as a price. */
  note?: string;
}

/** One of several options, shown as radio buttons or as a select. */
export interface Choice {
  options(): Option[];
  value(): string | null;
  choose(value: string): void;
}

/** A choice among fixed values, each with its label. */
export function fixedChoice<T extends string>(
  labels: Record<T, string>,
  value: () => T | null,
  choose: (value: T) => void,
): Choice {
  const options = Object.entries<string>(labels).map(([value, label]) => ({ value, label }));
  return { options: () => options, value, choose };
}

export function optionsFrom(entries: { id: string; name: string }[]): Option[] {
  return entries.map((entry) => ({ value: entry.id, label: nameOf(entry) }));
}
