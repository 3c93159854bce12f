import habitWords from '#messages/habits';
import say from '#messages/sharing';
import { deadlineOf } from '../../domain/plan/goals';
import type { Path } from '../../domain/plan/merge';
import type { Goal, Habit, Item, Plan, Scenario } from '../../domain/plan/plan';
import { servingPrice } from '../../domain/plan/price-list';
import { changeOf } from '../../domain/plan/scenario-lines';
import { isRecord } from '../../domain/same';
import type { DateFormat } from '../../format/date-format';
import type { Formats } from '../../format/formats';
import type { MoneyFormat } from '../../format/money-format';
import { kindNames } from '../kind-names';
import {
  lineInWords,
  linesInWords,
  paydaysInWords,
  rhythmInWords,
  servingName,
} from '../line-words';
import { nameFromChanges, wayName } from '../way-names';
import { listed, nameOf } from '../words';

/** What a path is about, and what one plan says there. */
export type Topic = [subject: string, value: string];

interface Source {
  plan: Plan;
  money: MoneyFormat['short'];
  date: DateFormat;
}

/** Undefined where the plan lacks the entry, and null for a field that has no words of its own. */
type Describe = (path: Path, source: Source) => Topic | undefined | null;

const LONGEST_RAW_VALUE = 120;

const inEntry =
  <T extends { id: string }>(
    listOf: (plan: Plan) => T[] | undefined,
    describe: (entry: T, path: Path, source: Source) => Topic | undefined | null,
  ): Describe =>
  ([id, ...path], source) => {
    const entry = listOf(source.plan)?.find((each) => each.id === id);
    return entry && describe(entry, path, source);
  };

const goalTopic: Describe = ([field], { plan, money, date }) => {
  const { goal } = plan;
  const topics: Partial<Record<keyof Goal, Topic>> = {
    name: [say.goalName(), nameOf(goal)],
    amount: [say.goalAmount(), money(goal.amount)],
    months: [say.deadline(), date(deadlineOf(plan))],
    doneOn: [say.doneOn(), goal.doneOn ? date(goal.doneOn) : say.notYet()],
    start: [say.start(), date(goal.start)],
    alreadySaved: [say.alreadySaved(), money(goal.alreadySaved)],
    otherDepositPerMonth: [say.otherDeposit(), money(goal.otherDepositPerMonth)],
    apyPercent: [say.interest(), say.percent({ percent: goal.apyPercent })],
    inflationPercent: [say.inflation(), say.percent({ percent: goal.inflationPercent })],
  };
  return Object.entries(topics).find(([key]) => key === field)?.[1] ?? null;
};

function habitTopic(habit: Habit, [field]: Path, { plan: { prices }, money, date }: Source): Topic {
  const name = servingName(prices, habit);
  if (field === 'owner') return [say.ownerOf({ name }), habit.owner ?? say.shared()];
  if (field === 'attachment') {
    const { easy, normal, love, leaveAlone: keep } = habitWords;
    return [
      say.attachmentOf({ name }),
      { easy, normal, love, keep }[habit.attachment ?? 'normal'](),
    ];
  }
  const price = field ? undefined : money(servingPrice(prices, habit));
  const line = lineInWords(prices, habit, price);
  return [say.habit(), habit.renews ? say.renewing({ line, date: date(habit.renews) }) : line];
}

function itemTopic(
  item: Item,
  [field, sizeId, sizeField]: Path,
  source: Source,
): ReturnType<Describe> {
  const { plan, money } = source;
  const name = nameOf(item);
  if (!field) return [say.priceOf({ name }), listed(item.sizes.map(({ price }) => money(price)))];
  if (field === 'name') return [say.itemName(), name];
  if (field === 'kind')
    return [say.kindOf({ name }), item.kind ? kindNames()[item.kind] : say.none()];
  if (field === 'group') return [say.groupOf({ name }), item.group || say.none()];
  if (field === 'takesShots')
    return [say.shotsOf({ name }), item.takesShots ? say.yes() : say.no()];
  if (field !== 'sizes') return null;
  const size = item.sizes.find(({ id }) => id === sizeId);
  if (!size) return undefined;
  if (sizeField === 'name') return [say.sizeOf({ name }), nameOf(size)];
  const serving = servingName(plan.prices, { item: item.id, size: size.id });
  return [say.priceOf({ name: serving }), money(size.price)];
}

function wayTopic(way: Scenario, [field, habitId]: Path, source: Source): ReturnType<Describe> {
  const { plan, money } = source;
  const name = wayName(plan, way);
  if (!field) return [say.way(), name];
  if (field === 'name') return [say.wayName({ does: nameFromChanges(plan, way) }), name];
  if (field === 'oneOffCost') return [say.oneOffOf({ name }), money(way.oneOffCost)];
  if (field !== 'changes') return null;
  const habit = plan.habits.find(({ id }) => id === habitId);
  if (!habit) return undefined;
  const lines = changeOf(way.changes, habit.id);
  const [line, another] = lines ?? [];
  const isSameThing = (['item', 'size', 'perDay', 'extraShots'] as const).every(
    (key) => line?.[key] === habit[key],
  );
  const rhythm = line && !another && isSameThing && rhythmInWords(line);
  return [
    say.habitInWay({ habit: servingName(plan.prices, habit), way: name }),
    lines ? rhythm || linesInWords(plan.prices, lines) || say.dropped() : say.asNow(),
  ];
}

const DESCRIBERS: Partial<Record<keyof Plan, Describe>> = {
  goal: goalTopic,
  currency: (_, { plan }) => [say.currency(), plan.currency],
  monthLength: (_, { plan }) => [
    say.monthLength(),
    plan.monthLength === 'calendar' ? say.calendarMonth() : say.fourWeeks(),
  ],
  paydays(_, { plan: { paydays }, date }) {
    if (!paydays) return [say.paydays(), say.none()];
    const when = paydaysInWords(paydays);
    const isWeekly = paydays.per === 'week';
    return [say.paydays(), isWeekly ? say.paidFrom({ when, date: date(paydays.from) }) : when];
  },
  following(_, { plan }) {
    const way = plan.scenarios.find(({ id }) => id === plan.following);
    return [say.following(), way ? wayName(plan, way) : say.none()];
  },
  habits: inEntry(({ habits }) => habits, habitTopic),
  scenarios: inEntry(({ scenarios }) => scenarios, wayTopic),
  prices: ([field, ...path], source) =>
    field === 'items'
      ? inEntry(({ prices }) => prices.items, itemTopic)(path, source)
      : field === 'extraShot'
        ? [say.extraShot(), source.money(source.plan.prices.extraShot)]
        : null,
  checkIns([day = ''], { plan, money, date }) {
    const balances = plan.checkIns
      .filter((checkIn) => checkIn.date === day)
      .map(({ balance, unconfirmed }) =>
        unconfirmed ? say.unconfirmed({ amount: money(balance) }) : money(balance),
      );
    return balances.length ? [say.balanceOn({ date: date(day) }), balances.join(' → ')] : undefined;
  },
  events: inEntry(
    ({ events }) => events,
    (event, _, { money, date }) => [
      nameOf(event),
      (event.amount > 0 ? say.moneyIn : say.moneyOut)({
        amount: money(Math.abs(event.amount)),
        date: date(event.date),
      }),
    ],
  ),
  moreGoals: inEntry(
    ({ moreGoals }) => moreGoals,
    (goal, _, { money, date }) => [
      nameOf(goal),
      (goal.doneOn ? say.goalDone : say.goalBy)({
        amount: money(goal.amount),
        date: date(goal.doneOn ?? goal.deadline),
      }),
    ],
  ),
};

/** For fields that the page never shows, such as those of a later release. */
function rawTopic(path: Path, plan: Plan): Topic | undefined {
  const value = path.reduce<unknown>((outer, key) => {
    if (Array.isArray(outer)) return outer.find((entry) => (entry?.id ?? entry?.key) === key);
    return isRecord(outer) ? outer[key] : undefined;
  }, plan);
  if (value === undefined) return undefined;
  const subject =
    path[0] === 'merchantMoves' ? say.grouping() : say.detail({ field: path.join('.') });
  return [subject, JSON.stringify(value).slice(0, LONGEST_RAW_VALUE)];
}

export function topicOf(path: Path, plan: Plan, formats: Formats): Topic | undefined {
  const [part, ...rest] = path;
  const describe = Object.entries(DESCRIBERS).find(([key]) => key === part)?.[1];
  const source = { plan, money: formats.money(plan.currency).short, date: formats.date };
  const topic = describe ? describe(rest, source) : null;
  return topic === null ? rawTopic(path, plan) : topic;
}
