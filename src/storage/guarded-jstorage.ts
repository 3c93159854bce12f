import { same } from '../domain/same';
import { ContentsParser } from './contents-parser';
import { JSTORAGE, recentWrites } from './layout';
import type { Contents } from './layout';
import type { SetAside } from './set-aside';

interface JStorage {
  set(key: string, value: unknown): void;
  deleteKey(key: string): void;
  reInit(): void;
  storageAvailable(): boolean;
}

/** jStorage without its ways of losing data: it wipes damaged text and hides failed writes. */
export class GuardedJStorage {
  private library?: JStorage;
  private isWritable = false;
  private text = '';
  private contents: Contents = {};
  private isLibraryStale = true;
  private readonly parser = new ContentsParser();
  private onChange?: () => void;

  constructor(private readonly aside: SetAside) {}

  /** Damaged text has to be out of the way before the library first sees it. */
  async load(): Promise<void> {
    this.listen();
    this.read();
    if (!this.isWritable) return;
    await import('jstorage');
    const host = window as unknown as Record<string, { jStorage: JStorage } | undefined>;
    this.library = (host.jQuery ?? host.$)?.jStorage;
  }

  /** Reads the string itself, because jStorage starts empty when storage is full. */
  read(): Contents {
    try {
      const text = localStorage.getItem(JSTORAGE) || '{}';
      if (text === this.text) return this.contents;
      const contents = this.parser.parse(text);
      this.isLibraryStale = true;
      this.isWritable = !!contents || this.aside.keep(text);
      this.contents = contents ?? {};
      this.text = contents ? text : '';
      if (!contents && this.isWritable) localStorage.setItem(JSTORAGE, '{}');
    } catch {
      this.isWritable = false;
    }
    return this.contents;
  }

  /** The length of the string when it was last read or written. */
  size(): number {
    return this.text.length;
  }

  /** Undefined removes the key. Returns whether the change reached storage. */
  write(key: string, value: unknown): boolean {
    if (same(this.read()[key], value)) return true;
    if (!this.library || !this.isWritable) return false;
    try {
      if (this.isLibraryStale) {
        // Finding no string, reInit would keep what it last had in memory.
        if (!localStorage.getItem(JSTORAGE)) localStorage.setItem(JSTORAGE, '{}');
        this.library.reInit();
      }
      const before = localStorage.getItem(JSTORAGE);
      const contents = { ...this.contents, [key]: value };
      // Loaded while storage was full, the library stays in memory even once there is room again.
      if (!this.library.storageAvailable())
        localStorage.setItem(JSTORAGE, JSON.stringify(contents));
      else if (value === undefined) this.library.deleteKey(key);
      else this.library.set(key, value);
      const after = localStorage.getItem(JSTORAGE) ?? '';
      this.isLibraryStale = after === before;
      if (this.isLibraryStale) return false;
      this.text = after;
      this.contents = contents;
      return true;
    } catch {
      return false;
    }
  }

  onChangeElsewhere(listener: () => void): void {
    this.onChange = listener;
  }

  /** This uses the browser's own event, as listenKeyChange misses changes within one millisecond. */
  private listen(): void {
    addEventListener('storage', (event) => {
      // jStorage's listener would parse every plan again. `write` reloads it when that is needed.
      event.stopImmediatePropagation();
      const isPlans = event.key === JSTORAGE || event.key === recentWrites.key;
      // Someone who clears the site's data must not see an idle tab write it all back.
      if (isPlans && localStorage.getItem(JSTORAGE)) this.onChange?.();
    });
    addEventListener('pageshow', ({ persisted }) => persisted && this.onChange?.());
  }
}
