import { sum } from 'd3-array';
import { dateOfDay, dayNumber, DAYS_PER_MONTH, DAYS_PER_YEAR } from '../../domain/calendar';
import { periodCost } from '../../domain/forecast/cost';
import { renewalDays } from '../../domain/forecast/dated-amounts';
import { forecastFromNow } from '../../domain/forecast/forecast';
import type { LivePlan, ScenarioForecast } from '../../domain/forecast/forecast';
import { kindOf } from '../../domain/plan/kind';
import type { Habit, Item, Line, Money, Scenario } from '../../domain/plan/plan';
import { itemOf, servingPrice } from '../../domain/plan/price-list';
import { changeOf } from '../../domain/plan/scenario-lines';
import { round } from '../../domain/round';
import type { Span } from '../common/transaction';
import { existingHabits } from './add-habits';
import { daysCovered, joinedSpans } from './coverage';
import type { Merchant } from './merchant';
import { timesPerYear } from './rhythm';

export interface HabitReview {
  id: string;
  name: string;
  planned: Money;
  actual: Money;
  /** A subscription that the scenario cancels, and that was paid all the same. */
  isStillCharged: boolean;
}

export interface Review {
  /** The first and last of the days after the start that the statements cover. */
  period: Span;
  habits: HabitReview[];
  /** Whether any of the habits shows at all. If none does, the file may be another account's. */
  isAnySeen: boolean;
  /** Likely habits that are not in the plan, and were first paid after its start. */
  newcomers: Merchant[];
  asPlanned: ScenarioForecast;
  /** If spending on the plan's habits goes on as it was in the statement. */
  atThisPace: ScenarioForecast;
  /** The same, with the newcomers paid for out of the savings too. */
  withNewcomers: ScenarioForecast;
}

/** A stand-in like this is not bought from the merchant, so no statement shows it there. */
const FROM_HOME = /\b(home|packed)/i;

const after = (start: number, spans: Span[]): Span[] =>
  spans.filter(([, to]) => to > start).map(([from, to]) => [Math.max(from, start + 1), to]);

function chargesAfter(start: number, merchants: Merchant[]): Money[] {
  return merchants.flatMap(({ history }) =>
    history.amounts.filter((_, at) => (history.days[at] ?? 0) > start),
  );
}

/** What the scenario buys from some items' merchant, whichever habit it stands in for. */
function linesAt(items: Item[], own: Habit[], plan: LivePlan, { changes }: Scenario): Line[] {
  return plan.habits.flatMap((habit) =>
    (changeOf(changes, habit.id) ?? [habit]).filter((line) => {
      const item = itemOf(plan.prices, line);
      const isOtherOrder = own.includes(habit) && !item.merchant && !FROM_HOME.test(item.name);
      return items.includes(item) || isOtherOrder;
    }),
  );
}

function costOver(spans: Span[], line: Line, { prices }: LivePlan): number {
  return line.renews
    ? periodCost(prices, line) *
        sum(spans, ([first, last]) => renewalDays(line, { first, last }).length)
    : (servingPrice(prices, line) * timesPerYear(line) * daysCovered(spans)) / DAYS_PER_YEAR;
}

interface Judged extends HabitReview {
  /** How much more than planned it costs each day, or only this once. */
  overPerDay: number;
  overOnce: Money;
}

function judge(
  own: Habit[],
  paid: Merchant[],
  spans: Span[],
  plan: LivePlan,
  scenario: Scenario,
): Judged {
  const [habit] = own as [Habit];
  const items = own.map((each) => itemOf(plan.prices, each));
  const [item] = items as [Item];
  const lines = linesAt(items, own, plan, scenario);
  const charges = chargesAfter(dayNumber(plan.goal.start), paid);
  const planned = round(sum(lines, (line) => costOver(spans, line, plan)));
  const actual = Math.max(sum(charges), 0);
  const isSubscription = kindOf(item, habit) === 'subscription';
  const isStillCharged =
    isSubscription && actual > 0 && lines.every(({ days, perDay }) => !days || !perDay);

  // Five weeks may hold one monthly bill or two, so a subscription's pace is that of its price.
  const billedPerDay = ((charges.at(-1) ?? 0) * timesPerYear(habit)) / DAYS_PER_YEAR;
  const days = daysCovered(spans);
  const isOnSchedule = Math.abs(charges.length - (days * timesPerYear(habit)) / DAYS_PER_YEAR) < 1;
  let overPerDay = (actual - planned) / days;
  if (isSubscription && isOnSchedule) overPerDay = actual ? billedPerDay - planned / days : 0;
  return {
    id: habit.id,
    name: item.name,
    planned,
    actual,
    isStillCharged,
    overPerDay: habit.renews ? 0 : overPerDay,
    overOnce: habit.renews ? actual - planned : 0,
  };
}

/** Sets the statements' days after the start against the followed scenario. It changes nothing. */
export function reviewOf(
  plan: LivePlan,
  scenario: Scenario,
  merchants: Merchant[],
  period: Span,
): Review | undefined {
  const start = dayNumber(plan.goal.start);
  const known = [...new Set(merchants.flatMap(({ spans }) => spans))];
  const covered = after(start, known.length ? joinedSpans(known) : [period]);
  if (!covered.length) return undefined;

  const owners = new Map(
    merchants.flatMap((merchant) =>
      existingHabits(plan, merchant).map((habit) => [habit, merchant]),
    ),
  );
  const judged = plan.habits.flatMap((habit) => {
    const merchant = owners.get(habit);
    const key = itemOf(plan.prices, habit).merchant ?? merchant?.key;
    const sameItem = plan.habits.filter(({ item }) => item === habit.item);
    const own = merchant
      ? [...new Set([...existingHabits(plan, merchant), ...sameItem])]
      : sameItem;
    if (key === undefined || own[0] !== habit || sameItem[0] !== habit) return [];
    const others = merchants.filter(
      (each) => each.oncePartOf === key && !existingHabits(plan, each).length,
    );
    const spans = merchant ? after(start, merchant.spans) : covered;
    return spans.length
      ? judge(own, merchant ? [merchant, ...others] : others, spans, plan, scenario)
      : [];
  });
  const inPlan = new Set(owners.values());
  const newcomers = merchants.filter((merchant) => {
    const { suggested, kind, payments, oncePartOf, history } = merchant;
    const isLikely = suggested || (kind === 'subscription' && payments === 1);
    return isLikely && !inPlan.has(merchant) && !oncePartOf && (history.days[0] ?? 0) > start;
  });

  const lastDay = covered.at(-1)?.[1] ?? start;
  // Once a check-in is later than this, its balance already holds the amount, and it drops out.
  const once = {
    id: '',
    name: '',
    date: dateOfDay(lastDay),
    amount: -sum(judged, ({ overOnce }) => overOnce),
  };
  const spendingMore = (perDay: number): ScenarioForecast => {
    const otherDepositPerMonth =
      plan.goal.otherDepositPerMonth - round(perDay * DAYS_PER_MONTH[plan.monthLength]);
    const events = [...(plan.events ?? []), once];
    return forecastFromNow(
      { ...plan, events, goal: { ...plan.goal, otherDepositPerMonth } },
      scenario,
    );
  };
  const over = sum(judged, ({ overPerDay }) => overPerDay);
  return {
    period: [covered[0]?.[0] ?? start, lastDay],
    habits: judged,
    isAnySeen: inPlan.size > 0,
    newcomers,
    asPlanned: forecastFromNow(plan, scenario),
    atThisPace: spendingMore(over),
    withNewcomers: spendingMore(
      over + sum(newcomers, ({ costPerYear }) => costPerYear) / DAYS_PER_YEAR,
    ),
  };
}
