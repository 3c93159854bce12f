// What the compiled messages import.
import { numberInWords } from './language';

export { plural, select } from '@messageformat/runtime';

/** The library would write a number for the text's language, and not for the person's locale. */
export function number(_language: string, value: number, offset: number): string {
  return numberInWords(value - offset);
}
