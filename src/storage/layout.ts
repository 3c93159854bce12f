import { hashOf } from '../domain/hash';
import { isNewerPlan } from '../domain/plan/newer-plan';
import { isRecord } from '../domain/same';
import { OWN_PREFIX, Remembered } from './remembered';

/** jStorage's keys and their values. */
export type Contents = Record<string, unknown>;

/** jStorage keeps every key in one local storage string of this name. */
export const JSTORAGE = 'jStorage';

export const LAYOUT_VERSION = 1;
export const VERSION_KEY = `${OWN_PREFIX}version`;
export const OPEN_KEY = `${OWN_PREFIX}open`;
export const PLAN_PREFIX = 'plan:';

/** Writes that have not yet been moved into jStorage's string, by their key there. */
export const recentWrites = new Remembered('recent');
/** The checksum of the open plan, as it was when it last passed every check. */
export const checkedPlan = new Remembered('checked');

/** Whether jStorage can use a parsed string. It wipes or throws on anything else. */
export function isContents(value: unknown): value is Contents {
  if (!isRecord(value)) return false;
  const meta = value.__jstorage_meta ?? {};
  return isRecord(meta) && isRecord(meta.CRC32 ?? {});
}

export function withRecentWrites(contents: Contents): Contents {
  const recent = recentWrites.read();
  return isRecord(recent) ? { ...contents, ...recent } : contents;
}

/** Each stored plan's id and record, which may be damaged. */
export function planEntries(contents: Contents): [id: string, record: unknown][] {
  return Object.entries(contents)
    .filter(([key, record]) => key.startsWith(PLAN_PREFIX) && record !== undefined)
    .map(([key, record]) => [key.slice(PLAN_PREFIX.length), record]);
}

/** The first release used the bare key `open`. Another app may too, so it is only ever read. */
export function lastOpenIn(contents: Contents): unknown {
  return contents[OPEN_KEY] ?? contents.open;
}

export function isFromNewerVersion(contents: Contents): boolean {
  return (
    Number(contents[VERSION_KEY]) > LAYOUT_VERSION ||
    planEntries(contents).some(([, record]) => isRecord(record) && isNewerPlan(record.plan))
  );
}

/** Notices accidents to a stored value. */
export function checksum(value: unknown): number {
  return hashOf(JSON.stringify(value));
}
