import { isNewerPlan } from '../domain/check-plan';
import { isRecord, same } from '../domain/same';
import { inPosition } from '../domain/plan/saved-plan';
import type { SaveState, SavedPlan } from '../domain/plan/saved-plan';
import type { Contents, GuardedJStorage } from './guarded-jstorage';
import { REVISIONS_KEPT, isPlanRecord, nextRecord, reconcile } from './plan-record';
import type { PlanRecord } from './plan-record';
import type { SetAside } from './set-aside';

const STORE_VERSION = 1;
const PLAN_PREFIX = 'plan:';

function isFromNewerVersion(contents: Contents): boolean {
  return (
    Number(contents.version) > STORE_VERSION ||
    Object.entries(contents).some(
      ([key, record]) =>
        key.startsWith(PLAN_PREFIX) && isRecord(record) && isNewerPlan(record.plan),
    )
  );
}

/** The plans on this device, one key each, so that a bad one harms no other. */
export class PlanStore {
  private readonly seen = new Map<string, PlanRecord[]>();
  private isNewer = false;

  constructor(
    private readonly storage: Pick<GuardedJStorage, 'read' | 'write'>,
    private readonly aside: Pick<SetAside, 'keep'>,
  ) {}

  lastOpen(): unknown {
    return this.storage.read().open;
  }

  rememberOpen(id: string): void {
    if (this.lastOpen() !== id) this.write('open', id);
  }

  /** Saves this tab's edits and takes in those of other tabs. With no plans, it just loads. */
  sync(own: SavedPlan[]): { plans: SavedPlan[]; state: SaveState } {
    const records = this.records();
    const plans: SavedPlan[] = [];
    let isSaved = true;
    for (const id of new Set([...own.map(({ id }) => id), ...records.keys()])) {
      const mine = own.find((entry) => entry.id === id);
      const stored = records.get(id);
      const position = (stored ?? mine)?.position ?? 0;
      const myPlan = mine?.plan ?? null;
      const plan = stored ? reconcile(myPlan, stored, this.seen.get(id) ?? []) : myPlan;
      if (plan) plans.push(plan === mine?.plan ? mine : { id, position, plan });
      if (stored) this.see(id, stored);
      if (same(plan, stored?.plan)) continue;

      const record = nextRecord(plan, position, stored);
      if (this.write(PLAN_PREFIX + id, record)) this.see(id, record);
      else isSaved = false;
    }
    return {
      plans: inPosition(plans),
      state: this.isNewer ? 'newer' : isSaved ? 'saved' : 'failing',
    };
  }

  private records(): Map<string, PlanRecord> {
    const contents = this.storage.read();
    const records = new Map<string, PlanRecord>();
    this.isNewer = isFromNewerVersion(contents);
    for (const [key, value] of Object.entries(contents)) {
      if (!key.startsWith(PLAN_PREFIX) || value === undefined) continue;
      const id = key.slice(PLAN_PREFIX.length);
      const [latest] = this.seen.get(id) ?? [];
      if (latest && value === latest) records.set(id, latest);
      else if (isPlanRecord(value)) records.set(id, value);
      else if (!this.isNewer && this.aside.keep(this.textOf(value))) this.write(key, undefined);
    }
    return records;
  }

  /** The bare plan where there is one, so that once mended it opens as a file. */
  private textOf(damaged: unknown): string {
    return JSON.stringify((isRecord(damaged) && damaged.plan) || damaged);
  }

  private see(id: string, record: PlanRecord): void {
    const others = this.seen
      .get(id)
      ?.filter(({ revisions }) => revisions[0] !== record.revisions[0]);
    this.seen.set(id, [record, ...(others ?? [])].slice(0, REVISIONS_KEPT));
  }

  private write(key: string, value: unknown): boolean {
    if (this.isNewer) return false;
    const isVersioned = this.storage.read().version === STORE_VERSION;
    return (
      (isVersioned || this.storage.write('version', STORE_VERSION)) &&
      this.storage.write(key, value)
    );
  }
}
