import { isRecord, same } from '../domain/same';
import { inPosition } from '../domain/plan/saved-plan';
import type { SaveState, SavedPlan } from '../domain/plan/saved-plan';
import type { BufferedStorage } from './buffered-storage';
import {
  LAYOUT_VERSION,
  OPEN_KEY,
  PLAN_PREFIX,
  VERSION_KEY,
  checkedPlan,
  checksum,
  isFromNewerVersion,
  lastOpenIn,
  planEntries,
} from './layout';
import { REVISIONS_KEPT, isPlanRecord, nextRecord, reconcile } from './plan-record';
import type { PlanRecord } from './plan-record';
import type { SetAside } from './set-aside';

/** The plans on this device, one key each, so that a bad one harms no other. */
export class PlanStore {
  private readonly seen = new Map<string, PlanRecord[]>();
  private isNewer = false;
  private plans: SavedPlan[] = [];
  private vouchedFor?: PlanRecord;

  constructor(
    private readonly storage: Pick<BufferedStorage, 'read' | 'write' | 'flush'>,
    private readonly aside: Pick<SetAside, 'keep'>,
  ) {}

  lastOpen(): unknown {
    return lastOpenIn(this.storage.read());
  }

  rememberOpen(id: string): void {
    if (this.lastOpen() !== id) this.write(OPEN_KEY, id);
    this.vouchForOpenPlan();
  }

  /** Finishes the writes that were put off. Nothing is lost if this never happens. */
  flush(): void {
    if (!isFromNewerVersion(this.storage.read())) this.storage.flush();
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
    this.plans = inPosition(plans);
    this.vouchForOpenPlan();
    return {
      plans: this.plans,
      state: this.isNewer ? 'newer' : isSaved ? 'saved' : 'failing',
    };
  }

  private records(): Map<string, PlanRecord> {
    const contents = this.storage.read();
    const records = new Map<string, PlanRecord>();
    this.isNewer = isFromNewerVersion(contents);
    for (const [id, value] of planEntries(contents)) {
      const [latest] = this.seen.get(id) ?? [];
      if (latest && value === latest) records.set(id, latest);
      else if (isPlanRecord(value)) records.set(id, value);
      else if (!this.isNewer && this.aside.keep(this.textOf(value)))
        this.write(PLAN_PREFIX + id, undefined);
    }
    return records;
  }

  /** Lets `peekOpenPlan` trust the open plan on the next visit. */
  private vouchForOpenPlan(): void {
    const lastOpen = this.lastOpen();
    const open = this.plans.find(({ id }) => id === lastOpen) ?? this.plans[0];
    const [record] = (open && this.seen.get(open.id)) ?? [];
    if (!record || record === this.vouchedFor || this.isNewer) return;
    if (checkedPlan.write(checksum(record.plan))) this.vouchedFor = record;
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
    const isVersioned = this.storage.read()[VERSION_KEY] === LAYOUT_VERSION;
    return (
      (isVersioned || this.storage.write(VERSION_KEY, LAYOUT_VERSION)) &&
      this.storage.write(key, value)
    );
  }
}
