/** Other apps on the same address share local storage, so every key of ours starts with this. */
export const OWN_PREFIX = 'savings-goal:';

/** A small JSON value that this device keeps beside the plans. Using it never throws. */
export class Remembered {
  readonly key: string;
  private text: string | null = null;
  private value: unknown;

  constructor(name: string) {
    this.key = OWN_PREFIX + name;
  }

  /** Undefined when there is none or it is unreadable. It stays the same object until it changes. */
  read(): unknown {
    try {
      const text = localStorage.getItem(this.key);
      if (text !== this.text) this.value = text === null ? undefined : JSON.parse(text);
      this.text = text;
      return this.value;
    } catch {
      return undefined;
    }
  }

  /** Undefined forgets the value. Returns false when storage is full or blocked. */
  write(value: unknown): boolean {
    try {
      const text = value === undefined ? null : JSON.stringify(value);
      if (text === null) localStorage.removeItem(this.key);
      else localStorage.setItem(this.key, text);
      [this.text, this.value] = [text, value];
      return true;
    } catch {
      return false;
    }
  }
}
