import { hashOf } from '../../domain/hash';

/** A short key, so that nothing of a file itself is stored with its answers. */
export function shortKey(text: string): string {
  return hashOf(text).toString(36);
}
