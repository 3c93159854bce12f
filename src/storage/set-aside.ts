import { OWN_PREFIX } from './remembered';

/** Outside jStorage's string, so that more damage to that cannot reach it. */
const KEY = `${OWN_PREFIX}damaged`;

/** Damaged text, kept until someone discards it. */
export class SetAside {
  /** What could not be stored, so that it can at least be downloaded. */
  private unstored = '';

  text(): string {
    return this.unstored || this.stored();
  }

  /** False if there was no room: the original must then be left where it is. */
  keep(damaged: string): boolean {
    const earlier = this.stored();
    const text = earlier.includes(damaged)
      ? earlier
      : [earlier, damaged].filter(Boolean).join('\n\n');
    try {
      localStorage.setItem(KEY, text);
      this.unstored = '';
    } catch {
      this.unstored = text;
    }
    return !this.unstored;
  }

  discard(): void {
    this.unstored = '';
    localStorage.removeItem(KEY);
  }

  private stored(): string {
    try {
      return localStorage.getItem(KEY) ?? '';
    } catch {
      return '';
    }
  }
}
