import { dateOfDay, dayNumber, monthsFrom } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { withDeadline, withGoalEdited, withMonths } from '../../domain/plan/goal-edits';
import { MAIN_GOAL, deadlineOf, deadlineRange } from '../../domain/plan/goals';
import type { GoalId } from '../../domain/plan/goals';
import { RANGES } from '../../domain/plan/limits';
import type { Goal, Plan } from '../../domain/plan/plan';
import { countCodec, dateCodec } from '../common/codecs';
import type { Codec } from '../common/codecs';
import type { FieldMaker } from '../common/panel-model';

type Goals = Pick<Plan, 'goal' | 'monthLength' | 'moreGoals'>;

/** With the date that it may replace, so that a refused entry can put that date back. */
type Duration = Pick<Goal, 'months' | 'deadline'>;

interface Panel extends FieldMaker {
  state(): Goals;
  edit(changes: Partial<Goals>): void;
}

/** The fields of the strip's goal: the main one until it is done, and then one that is still open. */
export class LeadingGoal {
  readonly name = this.panel.nameField(
    () => this.goal().name,
    (name) => this.change({ name }),
  );
  readonly amount = this.panel.moneyField(
    RANGES.goal,
    () => this.goal().amount,
    (amount) => this.change({ amount }),
  );
  readonly months = this.panel.field<Duration>(
    () => this.durationCodec(),
    () => this.goal(),
    (duration) => this.panel.edit(this.withDuration(duration)),
  );
  readonly deadlineDate = this.panel.field(
    () => this.deadlineCodec(),
    () => this.deadline(),
    (deadline) => this.change({ deadline }),
  );

  constructor(private readonly panel: Panel) {}

  /** By the list's order and not by date, so that it stays the same goal while its date is typed. */
  goal(): Duration & Pick<Goal, 'name' | 'amount'> & { id: GoalId } {
    const { goal, moreGoals, monthLength } = this.panel.state();
    const other = goal.doneOn && moreGoals?.find(({ doneOn }) => !doneOn);
    if (!other) return { ...goal, id: MAIN_GOAL };
    const months = monthsFrom(goal.start, monthLength).containing(dayNumber(other.deadline));
    return { ...other, months };
  }

  isMain(): boolean {
    return this.goal().id === MAIN_GOAL;
  }

  deadline(): IsoDate {
    return this.goal().deadline ?? deadlineOf(this.panel.state());
  }

  deadlineCodec(): Codec<IsoDate> {
    const { first, last } = deadlineRange(this.panel.state());
    return dateCodec(this.panel.formats.date, first, last);
  }

  private change(edit: Parameters<typeof withGoalEdited>[2]): void {
    this.panel.edit(withGoalEdited(this.panel.state(), this.goal().id, edit));
  }

  private withDuration({ months, deadline }: Duration): Partial<Goals> {
    const plan = this.panel.state();
    if (!deadline && this.isMain()) return withMonths(plan, months);
    const end = dateOfDay(monthsFrom(plan.goal.start, plan.monthLength).end(months));
    return withDeadline(plan, this.goal().id, deadline ?? end);
  }

  private durationCodec(): Codec<Duration> {
    const { marks, read } = countCodec(this.panel.money().marks, RANGES.months, 'months');
    return {
      marks,
      show: ({ months }) => String(months),
      read(text) {
        const reading = read(text);
        return 'value' in reading ? { value: { months: reading.value } } : reading;
      },
    };
  }
}
