import say from '#messages/statement';
import ko from 'knockout';
import { MOST } from '../../domain/plan/limits';
import type { Plan } from '../../domain/plan/plan';
import {
  addHabits,
  existingHabits,
  merchantKeyOf,
  hasExampleHabit,
} from '../../statements/habits/add-habits';
import type { AddingProblem } from '../../statements/habits/add-habits';
import type { Merchant, Part } from '../../statements/habits/merchant';
import type { Choice } from '../common/choice';
import { keyedRows } from '../common/derived';
import { MerchantRow } from './merchant-row';
import type { MerchantPanel } from './merchant-row';

type Parts = Pick<Plan, 'prices' | 'habits' | 'scenarios' | 'following' | 'merchantMoves'>;

interface Panel extends MerchantPanel {
  state(): Parts;
  edit(changes: Partial<Parts>, undoMessage: string): void;
  problem: ko.Observable<string>;
  merchants(): Merchant[];
  isReviewing(): boolean;
}

const AT_A_TIME = 40;

const problemInWords = (problem: AddingProblem): string =>
  say[problem.code]({ name: '', wanted: 0, ...problem });

/** The merchants of a statement: ticking them, regrouping them, and adding them to the plan. */
export class MerchantList {
  readonly replacesExample = ko.observable(true);
  private readonly limit = ko.observable(AT_A_TIME);

  /** The keys that start ticked: the dearest likely habits, as many as the plan has room for. */
  private readonly suggested = ko.pureComputed(() => {
    const merchants = this.panel.merchants();
    if (!merchants.length || this.panel.isReviewing()) return new Set<string>();
    const plan = this.panel.state();
    let room = MOST.habits - plan.habits.length;
    const fitting = merchants.filter((merchant) =>
      this.isInPlan(merchant)
        ? merchant.payments > 1 && merchant.habitPrice > 0
        : merchant.suggested && room-- > 0,
    );
    return new Set(fitting.map(({ key }) => key));
  });

  /** The dearest, and however far down they are, those that the plan has or is offered. */
  readonly rows = keyedRows(
    () =>
      this.panel
        .merchants()
        .filter(
          (merchant, at) => at < this.limit() || merchant.suggested || this.isInPlan(merchant),
        ),
    ({ key }) => key,
    (merchant) => new MerchantRow(this.panel, merchant, () => this.suggested().has(merchant().key)),
  );

  private readonly planKeys = ko.pureComputed(
    () => new Set(this.panel.state().prices.items.map(merchantKeyOf)),
  );

  constructor(private readonly panel: Panel) {}

  /** Likely habits first, then those that something speaks against. */
  changeable(): MerchantRow[] {
    const rows = this.rows().filter((row) => row.merchant().kind !== 'essential');
    return [true, false].flatMap((isLikely) =>
      rows.filter((row) => row.merchant().suggested === isLikely),
    );
  }

  setApart(): MerchantRow[] {
    return this.rows().filter((row) => row.merchant().kind === 'essential');
  }

  hasMore(): boolean {
    return this.panel.merchants().length > this.rows().length;
  }

  showMore(): void {
    this.limit(this.limit() + AT_A_TIME);
  }

  /** A long list can start with its ticked rows alone, so that those are painted first. */
  showFirst(isWhole: boolean): void {
    this.limit(isWhole ? AT_A_TIME : 0);
  }

  isLong(): boolean {
    return this.panel.merchants().length > AT_A_TIME;
  }

  offersToReplaceExample(): boolean {
    return this.panel.state().following === null && hasExampleHabit(this.panel.state());
  }

  /** The other rows, of which the person picks the one that is the same merchant. */
  joinChoice(row: MerchantRow): Choice & { join(): boolean } {
    const chosen = ko.observable('');
    const others = (): MerchantRow[] => this.rows().filter((other) => other !== row);
    return {
      options: () => [
        { value: '', label: say.chooseRow() },
        ...others()
          .map((other) => ({ value: other.merchant().key, label: other.choice().name }))
          .sort((a, b) => a.label.localeCompare(b.label)),
      ],
      value: chosen,
      choose: chosen,
      join: () => {
        const other = others().find(({ merchant }) => merchant().key === chosen());
        if (!other) return false;
        const done = say.joined({ name: row.choice().name, other: other.choice().name });
        return this.move(row.merchant().key, chosen(), done);
      },
    };
  }

  split(row: MerchantRow, part: Part): boolean {
    return this.move(
      part.key,
      part.key,
      say.split({ part: row.partName(part), name: row.choice().name }),
    );
  }

  addLabel(): string {
    const [added, updated] = this.tally();
    if (!updated) return say.add({ count: added });
    return added ? say.addAndUpdate({ added, updated }) : say.update({ count: updated });
  }

  /** Says whether they were added. If not, the panel's problem says why. */
  addTicked(): boolean {
    const rows = this.ticked();
    const choices = rows.map((row) => row.choice());
    const result = addHabits(
      this.panel.state(),
      choices,
      this.offersToReplaceExample() && this.replacesExample(),
    );
    const { problem } = this.panel;
    if (!rows.length) problem(say.tickOne());
    else if (rows.some(({ name, group }) => name.problem() || group.problem())) {
      for (const row of rows) if (row.name.problem() || row.group.problem()) row.isOpen(true);
      problem(say.mendName());
    } else if ('problem' in result) problem(problemInWords(result.problem));
    else {
      const [added, updated] = this.tally();
      const done = [
        added && say.added({ count: added }),
        updated && say.updated({ count: updated }),
      ];
      problem('');
      this.panel.edit(result.changes, done.filter(Boolean).join(' '));
    }
    return !problem();
  }

  private isInPlan(merchant: Merchant): boolean {
    const hasItem = merchant.savedKeys.length > 0 || this.planKeys().has(merchant.key);
    return hasItem && existingHabits(this.panel.state(), merchant).length > 0;
  }

  private move(key: string, into: string, undoMessage: string): boolean {
    const others = (this.panel.state().merchantMoves ?? []).filter((move) => move.key !== key);
    if (!this.panel.hasRoom(others, 'merchantMoves')) return false;
    this.panel.edit({ merchantMoves: [...others, { key, into }] }, undoMessage);
    return true;
  }

  private ticked(): MerchantRow[] {
    return this.rows().filter((row) => row.isTicked());
  }

  private tally(): [added: number, updated: number] {
    const updated = this.ticked().filter((row) => row.isUpdate()).length;
    return [this.ticked().length - updated, updated];
  }
}
