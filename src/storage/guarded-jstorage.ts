import { isRecord } from '../domain/same';
import type { SetAside } from './set-aside';

interface JStorage {
  set(key: string, value: unknown): void;
  deleteKey(key: string): void;
  reInit(): void;
  storageAvailable(): boolean;
}

export type Contents = Record<string, unknown>;

/** jStorage keeps every key in this one string. */
const KEY = 'jStorage';

/** Undefined for text that jStorage would wipe or throw on. */
function parse(text: string): Contents | undefined {
  try {
    const contents: unknown = JSON.parse(text);
    if (!isRecord(contents)) return undefined;
    const meta = contents.__jstorage_meta ?? {};
    return isRecord(meta) && isRecord(meta.CRC32 ?? {}) ? contents : undefined;
  } catch {
    return undefined;
  }
}

/** jStorage without its ways of losing data: it wipes damaged text and hides failed writes. */
export class GuardedJStorage {
  private library?: JStorage;
  private isWritable = false;
  private text = '';
  private contents: Contents = {};
  private isLibraryStale = true;

  constructor(private readonly aside: SetAside) {}

  /** Damaged text has to be out of the way before the library first sees it. */
  async load(): Promise<void> {
    this.read();
    if (!this.isWritable) return;
    await import('jstorage');
    const host = window as unknown as Record<string, { jStorage: JStorage } | undefined>;
    this.library = (host.jQuery ?? host.$)?.jStorage;
  }

  /** Reads the string itself, because jStorage starts empty when storage is full. */
  read(): Contents {
    try {
      const text = localStorage.getItem(KEY) || '{}';
      if (text === this.text) return this.contents;
      const contents = parse(text);
      this.isLibraryStale = true;
      this.isWritable = !!contents || this.aside.keep(text);
      this.contents = contents ?? {};
      this.text = contents ? text : '';
      if (!contents && this.isWritable) localStorage.setItem(KEY, '{}');
    } catch {
      this.isWritable = false;
    }
    return this.contents;
  }

  /** Undefined removes the key. Returns whether the change reached storage. */
  write(key: string, value: unknown): boolean {
    this.read();
    if (!this.library || !this.isWritable) return false;
    try {
      if (this.isLibraryStale) {
        // Finding no string, reInit would keep what it last had in memory.
        if (!localStorage.getItem(KEY)) localStorage.setItem(KEY, '{}');
        this.library.reInit();
      }
      const before = localStorage.getItem(KEY);
      const contents = { ...this.contents, [key]: value };
      // Loaded while storage was full, the library stays in memory even once there is room again.
      if (!this.library.storageAvailable()) localStorage.setItem(KEY, JSON.stringify(contents));
      else if (value === undefined) this.library.deleteKey(key);
      else this.library.set(key, value);
      const after = localStorage.getItem(KEY) ?? '';
      this.isLibraryStale = after === before;
      if (this.isLibraryStale) return false;
      this.text = after;
      this.contents = contents;
      return true;
    } catch {
      return false;
    }
  }

  /** The browser's own event, as listenKeyChange misses changes made within one millisecond. */
  onChangeElsewhere(listener: () => void): void {
    addEventListener('storage', ({ key, newValue }) => key === KEY && newValue && listener());
    addEventListener('pageshow', ({ persisted }) => persisted && listener());
  }
}
