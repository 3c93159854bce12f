import say from '#messages/plans';
import ko from 'knockout';
import type { IsoDate } from '../../domain/calendar';
import { typedOver, withNextGoal } from '../../domain/living/next-goal';
import { examplePlan } from '../../domain/plan/example/example-plan';
import { newId, updateById, withoutId } from '../../domain/plan/ids';
import { MOST } from '../../domain/plan/limits';
import { mergePlans } from '../../domain/plan/merge';
import type { Goal, Plan } from '../../domain/plan/plan';
import { inPosition } from '../../domain/plan/saved-plan';
import type { SavedPlan } from '../../domain/plan/saved-plan';
import { asWritten } from '../../domain/plan/version';
import { same } from '../../domain/same';
import { withoutLineage } from '../../domain/sharing/lineage';
import { settleEdit } from '../../domain/living/settle-edit';
import type { Reading } from '../../read/read-amount';
import { freeName, nameOf } from '../../text/words';
import { spoken } from '../../text/language';
import { optionsFrom } from '../common/choice';
import type { Choice } from '../common/choice';
import { derived, sameEntries } from '../common/derived';
import type { PlanEdit } from '../common/panel-model';
import type { Remark } from '../common/remark';

const full = (): string => say.full({ most: MOST.plans });

/** The plans on this device, and which of them is open. There is always at least one. */
export class PlansViewModel {
  readonly plans = ko.observable<SavedPlan[]>([]);
  /** Set directly, not computed, so that every panel hears of an edit before anything is drawn. */
  readonly openPlan: ko.Observable<Plan>;
  readonly openId = ko.observable('');
  readonly resets = ko.observable(0);
  readonly remarks = new ko.subscribable<Remark>();
  /** Tells when a scenario has just been taken up in this tab. */
  readonly followed = new ko.subscribable();
  /** The link to the open plan as it is now, or why there can be none. */
  readonly link = ko.observable<Reading<string> | null>(null);

  /** Whether the goal, the habits and the forecast are unfolded under Today. */
  readonly showsMaking = ko.observable(false);
  private lastGesture?: { gesture: object; after: Plan };

  /** The day on which each plan was last saved as a file, by its id. */
  readonly backups = ko.observable<Record<string, IsoDate>>({});

  /** Naming a hundred plans apart is slow, so it is done only when a name changes. */
  private readonly names = derived(
    () => this.plans().map(({ id, plan }) => ({ id, name: nameOf(plan.goal) })),
    same,
  );
  private readonly options = derived(() => {
    const named: { id: string; name: string }[] = [];
    for (const { id, name } of this.names()) named.push({ id, name: freeName(name, named) });
    return optionsFrom(named);
  });

  readonly switcher: Choice = {
    options: this.options,
    value: this.openId,
    choose: (id) => this.show(this.plans(), id),
  };

  private choosingPaydaysOn = '';

  constructor(
    plans: SavedPlan[],
    openId: unknown,
    private readonly today: () => IsoDate,
    private readonly example: (today: IsoDate) => Plan = examplePlan,
  ) {
    this.openPlan = ko.observable(example(today()));
    this.show(plans, openId);
  }

  /** Takes in the plans as they stand in storage, where another tab may have changed them. */
  receive(plans: SavedPlan[]): void {
    if (sameEntries(this.plans(), plans)) return;
    if (!plans.some(({ id }) => id === this.openId())) {
      this.remarks.notifySubscribers({ text: say.deletedElsewhere({ name: this.name() }) });
    }
    this.show(plans);
  }

  name(): string {
    return nameOf(this.openPlan().goal);
  }

  apply({ changes, undoMessage, offer, gesture }: PlanEdit): void {
    const id = this.openId();
    const before = this.openPlan();
    const edited = { ...before, ...changes };
    const wanted = typedOver(before, edited, this.today());
    if (wanted) return this.startNextGoal(wanted);
    const after = this.settled(before, edited);
    this.show(updateById(this.plans(), id, { plan: after }));
    const isTakenUp = after.following !== null && after.following !== before.following;
    if (isTakenUp && after.checkIns === before.checkIns) this.followed.notifySubscribers();
    if (gesture) this.noteGesture(gesture, before, after);
    if (!undoMessage) return;
    this.resets(this.resets() + 1);
    this.remarks.notifySubscribers({
      text: undoMessage,
      undo: () => this.revert(id, before, after),
      offer,
    });
  }

  /** The open plan goes on with a new goal, and a copy of it as it finished stays as the record. */
  startNextGoal(wanted: Partial<Goal>): void {
    const [plans, id, before] = [this.plans(), this.openId(), this.openPlan()];
    if (plans.length >= MOST.plans) {
      // A panel that typed over the finished goal has to get it back.
      this.openPlan.valueHasMutated();
      return this.remarks.notifySubscribers({ text: say.noRoomForRecord({ most: MOST.plans }) });
    }
    const position = (plans.at(-1)?.position ?? 0) + 1;
    const record = { id: newId(), position, plan: withoutLineage(before) };
    const after = withNextGoal(before, this.today(), wanted);
    this.show([...updateById(plans, id, { plan: after }), record]);
    const undo = (): undefined => {
      this.show(updateById(withoutId(this.plans(), record.id), id, { plan: before }), id);
      this.resets(this.resets() + 1);
    };
    this.remarks.notifySubscribers({
      text: say.nextGoalStarted({ name: nameOf(before.goal) }),
      undo,
    });
  }

  lastBackup(): IsoDate | undefined {
    return this.backups()[this.openId()];
  }

  noteBackup(): void {
    this.backups({ ...this.backups(), [this.openId()]: this.today() });
  }

  /** Adds a plan and opens it. Returns the reason if it cannot. */
  add(plan: Plan, text: string, id = newId()): string | undefined {
    const plans = this.plans();
    if (plans.length >= MOST.plans) return full();
    const entry = { id, position: (plans.at(-1)?.position ?? 0) + 1, plan };
    this.show([...plans, entry], entry.id);
    this.remarks.notifySubscribers({ text });
    return undefined;
  }

  create(): boolean {
    const { currency, prices, habits, monthLength } = this.openPlan();
    const example = examplePlan(this.today(), currency, spoken().language);
    const plan = asWritten({ ...example, prices, habits, monthLength, scenarios: [] });
    return this.addAs(say.newGoal(), plan, say.created);
  }

  duplicate(): boolean {
    const plan = withoutLineage(this.openPlan());
    return this.addAs(say.copyOf({ name: this.name() }), plan, say.opened);
  }

  remove(): void {
    const id = this.openId();
    const removed = this.plans().filter((entry) => entry.id === id);
    const text = say.deleted({ name: this.name() });
    const rest = withoutId(this.plans(), id);
    this.show(rest);
    const standIn = rest.length ? undefined : this.openPlan();
    const undo = (): string | undefined => {
      const others = withoutId(this.plans(), id).filter(({ plan }) => plan !== standIn);
      if (others.length >= MOST.plans) return `${full()}.`;
      this.show(inPosition([...others, ...removed]), id);
      return undefined;
    };
    this.remarks.notifySubscribers({ text, undo });
  }

  /** Puts a merged plan in the place of the original, and removes the copy that it took in. */
  absorb(copyId: string, id: string, merged: Plan, text: string, onUndo: () => void): void {
    const plans = this.plans();
    const before = plans.find((entry) => entry.id === id)?.plan ?? merged;
    const copy = plans.filter((entry) => entry.id === copyId);
    this.show(updateById(withoutId(plans, copyId), id, { plan: merged }), id);
    const undo = (): string | undefined => {
      const problem =
        this.plans().length >= MOST.plans ? `${full()}.` : this.revert(id, before, merged);
      if (problem) return problem;
      onUndo();
      this.show(inPosition([...this.plans(), ...copy]), copyId);
      return undefined;
    };
    this.remarks.notifySubscribers({ text, undo });
  }

  private addAs(wantedName: string, plan: Plan, announce: typeof say.opened): boolean {
    const name = freeName(
      wantedName,
      this.plans().map(({ plan }) => plan.goal),
    );
    const problem = this.add({ ...plan, goal: { ...plan.goal, name } }, announce({ name }));
    if (problem) this.remarks.notifySubscribers({ text: `${problem}.` });
    return !problem;
  }

  /**
   * Choosing paydays takes several edits, and what falls due under a half-chosen pattern was never
   * owed. So after the day's first such edit, the others settle nothing.
   */
  private settled(before: Plan, after: Plan): Plan {
    const visit = `${this.openId()} ${this.today()}`;
    const movesPaydays = after.paydays !== before.paydays;
    const isChoosing = movesPaydays && this.choosingPaydaysOn === visit;
    const isTakenUp = before.following === null && after.following !== null;
    if (movesPaydays || isTakenUp) this.choosingPaydaysOn = visit;
    return settleEdit(before, after, isChoosing ? undefined : this.today());
  }

  private noteGesture(gesture: object, before: Plan, after: Plan): void {
    if (this.lastGesture?.gesture === gesture) {
      this.lastGesture.after = after;
      return;
    }
    const id = this.openId();
    const run = (this.lastGesture = { gesture, after });
    this.remarks.notifySubscribers({ text: '', undo: () => this.revert(id, before, run.after) });
  }

  /** Takes back one edit and keeps those made since. */
  private revert(id: string, before: Plan, after: Plan): string | undefined {
    const current = this.plans().find((entry) => entry.id === id);
    if (!current) return say.undoDeleted();
    const plan = mergePlans(after, current.plan, before);
    if (!plan) return say.undoPastLimit();
    this.show(updateById(this.plans(), id, { plan }), id);
    this.resets(this.resets() + 1);
    return undefined;
  }

  private show(plans: SavedPlan[], wantedId: unknown = this.openId()): void {
    const open = plans.find(({ id }) => id === wantedId) ??
      plans[0] ?? { id: newId(), position: 1, plan: this.example(this.today()) };
    if (open.id !== this.openId()) this.resets(this.resets() + 1);
    this.plans(plans.length ? plans : [open]);
    this.openId(open.id);
    if (open.plan === this.openPlan()) return;
    this.openPlan(open.plan);
    this.link(null);
  }
}
