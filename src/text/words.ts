import say from '#messages/names';
import { fitName } from '../domain/plan/limits';
import { listInWords } from './language';

/** "a", "a and b", "a, b and c". */
export function listed(parts: string[]): string {
  return listInWords(parts);
}

/** Files may hold empty names. */
export function nameOf({ name }: { name: string }): string {
  return name.trim() ? name : say.unnamed();
}

/** The name, or the name with a number if it is taken. */
export function freeName(
  name: string,
  others: { name: string }[],
  numbered = (number: number): string => ` ${number}`,
): string {
  for (let number = 1; ; number++) {
    const candidate = fitName(name, number > 1 ? numbered(number) : '');
    if (others.every((other) => other.name !== candidate)) return candidate;
  }
}

/** "+$250" or "-$80" */
export function signed(amount: number, write: (amount: number) => string): string {
  return (amount > 0 ? '+' : '') + write(amount);
}

/** For a phrase that stands alone, as a label does. */
export function capitalised(phrase: string): string {
  return phrase.replace(/^./u, (first) => first.toUpperCase());
}
