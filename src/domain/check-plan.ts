import { safeParse } from 'valibot';
import { deadlineRange } from './plan/goals';
import { RANGES, daysRange, fitName } from './plan/limits';
import { isNewerPlan } from './plan/newer-plan';
import { PLAN_FORMAT, PLAN_VERSION } from './plan/plan';
import type { Line, Plan } from './plan/plan';
import { planSchema } from './plan/plan-schema';
import { isRecord } from './same';

const DEEPEST = 16;

const quoted = (text: string): string => `"${fitName(text)}"`;

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

function* repeatedIds(path: string, entries: { id: string }[]): Generator<string> {
  const seen = new Set<string>();
  for (const [index, { id }] of entries.entries()) {
    if (seen.has(id)) yield `${path}[${index}].id repeats the id ${quoted(id)}`;
    seen.add(id);
  }
}

function* lineProblems(path: string, line: Line, { prices }: Plan): Generator<string> {
  const item = prices.items.find(({ id }) => id === line.item);
  if (!item) yield `${path}.item names ${quoted(line.item)}, which is not in the price list`;
  else if (!item.sizes.some(({ id }) => id === line.size)) {
    yield `${path}.size names ${quoted(line.size)}, which is not a size of ${quoted(item.name)}`;
  }
  const { days, per, every = 1, renews } = line;
  const { max } = daysRange(line);
  const period = every === 1 ? `a ${per}` : `in ${every} ${per}s`;
  if (days > max) yield `${path}.days must be from 0 to ${max} ${period}`;
  if (renews && (days !== 1 || per === 'day' || per === 'week')) {
    yield `${path}.renews needs days to be 1, and per to be month or year`;
  }
}

function* deadlineProblems(plan: Plan): Generator<string> {
  const { first, last } = deadlineRange(plan);
  for (const [index, { deadline }] of [plan.goal, ...(plan.moreGoals ?? [])].entries()) {
    if (deadline && (deadline < first || deadline > last)) {
      const path = index ? `moreGoals[${index - 1}]` : 'goal';
      yield `${path}.deadline must be after the start and within ${RANGES.months.max} months of it`;
    }
  }
}

/** What no single field shows: repeated ids, references that lead nowhere, and dates out of order. */
function* linkProblems(plan: Plan): Generator<string> {
  const { prices, habits, scenarios, following } = plan;
  yield* repeatedIds('prices.items', prices.items);
  yield* repeatedIds('habits', habits);
  yield* repeatedIds('scenarios', scenarios);
  yield* repeatedIds('moreGoals', plan.moreGoals ?? []);
  yield* repeatedIds('events', plan.events ?? []);
  yield* deadlineProblems(plan);
  for (const [index, { sizes }] of prices.items.entries()) {
    yield* repeatedIds(`prices.items[${index}].sizes`, sizes);
  }
  for (const [index, habit] of habits.entries())
    yield* lineProblems(`habits[${index}]`, habit, plan);
  for (const [index, { changes }] of scenarios.entries()) {
    const path = `scenarios[${index}].changes`;
    for (const [habitId, lines] of Object.entries(changes)) {
      if (!habits.some(({ id }) => id === habitId)) {
        yield `${path} names ${quoted(habitId)}, which is not a habit`;
      }
      for (const [at, line] of lines.entries()) {
        yield* lineProblems(`${path}.${fitName(habitId)}[${at}]`, line, plan);
      }
    }
  }
  if (following !== null && !scenarios.some(({ id }) => id === following)) {
    yield `following names ${quoted(following)}, which is not a scenario`;
  }
}

/** The first reason why a value is not a plan, naming the field; undefined for a good plan. */
export function planProblem(value: unknown): string | undefined {
  if (!isRecord(value) || value.format !== PLAN_FORMAT) {
    return `it is not a savings plan (format must be "${PLAN_FORMAT}")`;
  }
  if (isNewerPlan(value)) {
    return `it is from a newer version of this app (version is ${value.version}; this one reads up to ${PLAN_VERSION})`;
  }
  if (value.version !== 1 && value.version !== PLAN_VERSION)
    return `version must be 1 or ${PLAN_VERSION}`;
  const deepField = Object.keys(value).find((key) => isDeeperThan(DEEPEST, value[key]));
  if (deepField !== undefined) return `${fitName(deepField)} is nested too deeply`;

  const [issue] = safeParse(planSchema, value, { abortEarly: true }).issues ?? [];
  if (!issue) return linkProblems(value as unknown as Plan).next().value;
  const steps = issue.path?.map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${fitName(String(key))}`,
  );
  return `${steps?.join('').slice(1)} ${issue.message}`;
}
