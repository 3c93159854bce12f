import { fitName } from '../domain/plan/limits';

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** "a", "a and b", "a, b and c". */
export function listed(parts: string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join();
}

/** Files may hold empty names. */
export function nameOf({ name }: { name: string }): string {
  return name.trim() ? name : 'Unnamed';
}

/** The name, or the name with a number if it is taken. */
export function freeName(name: string, others: { name: string }[]): string {
  for (let number = 1; ; number++) {
    const candidate = fitName(name, number > 1 ? ` ${number}` : '');
    if (others.every((other) => other.name !== candidate)) return candidate;
  }
}

/** "+$250" or "-$80" */
export function signed(amount: number, write: (amount: number) => string): string {
  return (amount > 0 ? '+' : '') + write(amount);
}
