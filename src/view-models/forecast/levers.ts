import say from '#messages/ways';
import { extraDeposit, laterDeadline } from '../../domain/advice/levers';
import { dateOfDay, dayNumber } from '../../domain/calendar';
import type { IsoDate } from '../../domain/calendar';
import { isOnTime } from '../../domain/forecast/arrival';
import { deadlineRange } from '../../domain/plan/goals';
import { shortfallOf } from '../../text/way-words';
import { listed, nameOf } from '../../text/words';
import type { ForecastViewModel } from './forecast-view-model';

/** The ways to be on time that change no habit. Each label is empty while it would not help. */
export class Levers {
  constructor(private readonly panel: ForecastViewModel) {}

  moreLabel(): string {
    const shortfall = shortfallOf(this.panel.selected());
    return shortfall
      ? say.putInMore({ ...shortfall, amount: this.panel.money().short(shortfall.amount) })
      : '';
  }

  /** For when no regular deposit can come in time. */
  onceNote(): string {
    const forecast = this.panel.selected();
    if (isOnTime(forecast.worstStatus) || shortfallOf(forecast)) return '';
    return say.addOnce({ amount: this.panel.money().short(forecast.topUp()) });
  }

  laterLabel(): string {
    const { last } = deadlineRange(this.panel.state());
    const late = this.panel.selected().goals.filter(({ arrival }) => !isOnTime(arrival.status));
    const isInReach = late.every(({ arrival: { date } }) => date && date <= last);
    return late.length && isInReach ? say.moveDeadline({ count: late.length }) : '';
  }

  putInMore(): void {
    const lever = extraDeposit(this.panel.state(), this.panel.selected().scenario);
    if (!lever) return this.panel.remarks.notifySubscribers(say.depositNotEnough());
    const amount = this.panel.money().short(lever.perPayday ?? lever.perMonth);
    this.panel.edit(
      lever.changes,
      say.depositRaised({ amount, per: lever.perPayday ? 'payday' : 'month' }),
    );
  }

  moveDeadline(): void {
    const { panel } = this;
    const tomorrow = dateOfDay(dayNumber(panel.today()) + 1);
    const lever = laterDeadline(panel.state(), panel.selected().scenario, tomorrow);
    if (!lever) return panel.remarks.notifySubscribers(say.deadlineNotEnough());
    const date = (day: IsoDate): string => panel.formats.date(day);
    const [first] = lever.moved;
    const moves = lever.moved.map((goal) =>
      say.goalMove({ name: nameOf(goal), date: date(goal.deadline) }),
    );
    panel.edit(
      lever.changes,
      first && panel.selected().goals.length === 1
        ? say.deadlineMoved({ date: date(first.deadline) })
        : say.deadlinesMoved({ moves: listed(moves) }),
    );
  }
}
