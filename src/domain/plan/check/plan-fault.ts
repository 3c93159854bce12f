import { safeParse } from 'valibot';
import { deadlineRange } from '../goals';
import { RANGES, daysRange, fitName } from '../limits';
import { isNewerPlan } from '../newer-plan';
import { PLAN_FORMAT, PLAN_VERSION } from '../plan';
import type { Line, Plan } from '../plan';
import type { PlanFault } from './fault';
import { planSchema, ruleIn } from './plan-schema';
import { isRecord } from '../../same';

const DEEPEST = 16;

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

function* repeatedIds(path: string, entries: { id: string }[]): Generator<PlanFault> {
  const seen = new Set<string>();
  for (const [index, { id }] of entries.entries()) {
    if (seen.has(id)) yield { code: 'repeatedId', path: `${path}[${index}].id`, id: fitName(id) };
    seen.add(id);
  }
}

function* lineFaults(path: string, line: Line, { prices }: Plan): Generator<PlanFault> {
  const item = prices.items.find(({ id }) => id === line.item);
  if (!item) yield { code: 'unknownItem', path: `${path}.item`, id: fitName(line.item) };
  else if (!item.sizes.some(({ id }) => id === line.size)) {
    yield {
      code: 'unknownSize',
      path: `${path}.size`,
      id: fitName(line.size),
      item: fitName(item.name),
    };
  }
  const { days, per, every = 1, renews } = line;
  const { max } = daysRange(line);
  if (days > max) yield { code: 'tooManyDays', path: `${path}.days`, most: max, per, every };
  if (renews && (days !== 1 || per === 'day' || per === 'week')) {
    yield { code: 'cannotRenew', path: `${path}.renews` };
  }
}

function* deadlineFaults(plan: Plan): Generator<PlanFault> {
  const { first, last } = deadlineRange(plan);
  for (const [index, { deadline }] of [plan.goal, ...(plan.moreGoals ?? [])].entries()) {
    if (deadline && (deadline < first || deadline > last)) {
      const path = index ? `moreGoals[${index - 1}]` : 'goal';
      yield { code: 'deadlineOutOfRange', path: `${path}.deadline`, months: RANGES.months.max };
    }
  }
}

/** What no single field shows: repeated ids, references that lead nowhere, and dates out of order. */
function* linkFaults(plan: Plan): Generator<PlanFault> {
  const { prices, habits, scenarios, following } = plan;
  yield* repeatedIds('prices.items', prices.items);
  yield* repeatedIds('habits', habits);
  yield* repeatedIds('scenarios', scenarios);
  yield* repeatedIds('moreGoals', plan.moreGoals ?? []);
  yield* repeatedIds('events', plan.events ?? []);
  yield* deadlineFaults(plan);
  for (const [index, { sizes }] of prices.items.entries()) {
    yield* repeatedIds(`prices.items[${index}].sizes`, sizes);
  }
  for (const [index, habit] of habits.entries()) yield* lineFaults(`habits[${index}]`, habit, plan);
  for (const [index, { changes }] of scenarios.entries()) {
    const path = `scenarios[${index}].changes`;
    for (const [habitId, lines] of Object.entries(changes)) {
      if (!habits.some(({ id }) => id === habitId)) {
        yield { code: 'unknownHabit', path, id: fitName(habitId) };
      }
      for (const [at, line] of lines.entries()) {
        yield* lineFaults(`${path}.${fitName(habitId)}[${at}]`, line, plan);
      }
    }
  }
  if (following !== null && !scenarios.some(({ id }) => id === following)) {
    yield { code: 'unknownScenario', path: 'following', id: fitName(following) };
  }
}

/** The first reason why a value is not a plan, naming the field; undefined for a good plan. */
export function planFault(value: unknown): PlanFault | undefined {
  const newest = String(PLAN_VERSION);
  if (!isRecord(value) || value.format !== PLAN_FORMAT) {
    return { code: 'notPlan', format: PLAN_FORMAT };
  }
  if (isNewerPlan(value)) {
    return { code: 'newerVersion', version: String(value.version), newest };
  }
  if (value.version !== 1 && value.version !== PLAN_VERSION)
    return { code: 'unknownVersion', newest };
  const deepField = Object.keys(value).find((key) => isDeeperThan(DEEPEST, value[key]));
  if (deepField !== undefined) return { code: 'tooDeep', path: fitName(deepField) };

  const [issue] = safeParse(planSchema, value, { abortEarly: true }).issues ?? [];
  if (!issue) return linkFaults(value as unknown as Plan).next().value;
  const steps = issue.path?.map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${fitName(String(key))}`,
  );
  return { ...ruleIn(issue), path: steps?.join('').slice(1) ?? '' };
}
