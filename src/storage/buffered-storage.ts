import { isRecord } from '../domain/same';
import type { GuardedJStorage } from './guarded-jstorage';
import { recentWrites, withRecentWrites } from './layout';
import type { Contents } from './layout';

/** Up to this many characters, rewriting jStorage's whole string is too quick to notice. */
const SMALL_STORE = 64_000;

/**
 * jStorage rewrites every plan to change one. Once that is slow, a write goes at once to a small
 * key of its own, where it outlasts a crash and other tabs see it, and into jStorage later.
 */
export class BufferedStorage {
  constructor(private readonly jStorage: Pick<GuardedJStorage, 'read' | 'write' | 'size'>) {}

  read(): Contents {
    return withRecentWrites(this.jStorage.read());
  }

  /** Undefined removes the key. Returns whether the change reached storage. */
  write(key: string, value: unknown): boolean {
    // Removing a damaged write uncovers the last good one, which must stay.
    if (value === undefined && key in this.waiting()) return this.stopWaiting(key);
    const canWait = value !== undefined && this.jStorage.size() > SMALL_STORE;
    if (canWait && recentWrites.write({ ...this.waiting(), [key]: value })) return true;
    return this.writeThrough(key, value);
  }

  /** Moves what is waiting into jStorage. What does not fit there stays where it is. */
  flush(): void {
    for (const [key, value] of Object.entries(this.waiting())) this.writeThrough(key, value);
  }

  private writeThrough(key: string, value: unknown): boolean {
    return this.jStorage.write(key, value) && this.stopWaiting(key);
  }

  private stopWaiting(key: string): boolean {
    const others = Object.entries(this.waiting()).filter(([other]) => other !== key);
    return recentWrites.write(others.length ? Object.fromEntries(others) : undefined);
  }

  private waiting(): Contents {
    const recent = recentWrites.read();
    return isRecord(recent) ? recent : {};
  }
}
