import { dayNumber } from '../calendar';
import type { IsoDate } from '../calendar';
import { isOnTime } from '../forecast/arrival';
import type { ScenarioForecast } from '../forecast/forecast';
import type { Money } from '../plan/plan';
import type { Advice, Suggestion, Way } from './advice';
import { choicesFrom, largestOf } from './solver/approaches';
import type { Choice } from './solver/approaches';
import type { AdviceInput } from './input';
import { fullest, isDated, isUsual, menusOf, only } from './moves/options';
import type { Menu, Option } from './moves/options';
import { Situation } from './solver/situation';
import { wayOf } from './solver/way';
import { effortOf } from './moves/weights';

/** The day by which every goal is met, or null if one never is. */
function lastGoalDateOf({ goals, worstStatus }: ScenarioForecast): IsoDate | null {
  return worstStatus === 'never'
    ? null
    : (goals
        .map(({ arrival }) => arrival.date)
        .sort()
        .at(-1) ?? null);
}

/** A dated option is worth naming only if it saves something by a date. */
function savesBy(situation: Situation, option: Option, date: IsoDate | null): boolean {
  if (!isDated(option)) return true;
  const renewal = situation.firstRenewal(option);
  return !!renewal && (!date || renewal.day <= dayNumber(date));
}

/** Whatever the search found, only what the forecast confirms is shown. */
function confirmed(situation: Situation, { approaches, chosen }: Choice): Suggestion[] {
  const way = wayOf(situation, chosen);
  const forecast = situation.forecastOf(way);
  const goalDate = forecast.arrival.date;
  const lastGoalDate = lastGoalDateOf(forecast);
  if (!isOnTime(forecast.worstStatus) || !goalDate || !lastGoalDate) return [];
  const effort = chosen.reduce((sum, option) => sum + effortOf(option), 0);
  return [{ ...way, approaches, effort, goalDate, lastGoalDate }];
}

/**
 * A smaller change for someone who would rather take longer. From several steps it keeps the
 * largest. A single step is cut to about half, or else another small step takes its place.
 */
function slowerWay(situation: Situation, menus: Menu[], chosen: Option[]): Way | null {
  const largest = largestOf(chosen);
  if (chosen.length > 1) return wayOf(situation, [largest]);
  const distance = ({ saving }: Option): number => Math.abs(saving - 0.6 * largest.saving);
  const [gentler] = (menus.find(([first]) => first?.from === largest.from) ?? [])
    .filter(
      ({ move, saving }) => saving < largest.saving && (move === largest.move || move === 'rarer'),
    )
    .sort((a, b) => distance(a) - distance(b));
  const [other] = menus
    .flat()
    .filter(
      (option) =>
        option.habit.attachment !== 'love' && !isDated(option) && !situation.isEnough([option]),
    )
    .sort((a, b) => b.saving - a.saving);
  const step = gentler ?? other;
  return step ? wayOf(situation, [step]) : null;
}

function howFarItGoes(situation: Situation, menus: Menu[], now: ScenarioForecast): Advice {
  const all = menus.map(fullest);
  const earliestDate = lastGoalDateOf(situation.forecastOf(wayOf(situation, all)));
  const furthest = wayOf(
    situation,
    all.filter((option) => savesBy(situation, option, earliestDate)),
  );
  const overdue = now.goals.find(
    ({ arrival, deadline }) => !isOnTime(arrival.status) && deadline <= now.openingDate,
  );
  const shortIn = ({ variancePerMonth }: ScenarioForecast): Money | null =>
    overdue || variancePerMonth === null ? null : -variancePerMonth;
  return {
    kind: 'impossible',
    furthest,
    mostSavingsPerMonth: furthest.savingsPerMonth,
    earliestDate,
    extraDepositPerMonth: shortIn(situation.forecastOf(furthest)),
    extraDepositWithoutChange: shortIn(now),
    overdue: overdue?.name ?? null,
  };
}

/** Sensible changes of habit that meet every deadline from the latest check-in, or why there are none. */
export function advise(plan: AdviceInput): Advice {
  const situation = new Situation(plan);
  const { changes } = situation.base;
  const now = situation.forecastOf({ changes, newItems: [] });
  if (isOnTime(now.worstStatus)) {
    const goalDate = now.arrival.date ?? now.openingDate;
    const status = now.worstStatus === 'reached' ? 'reached' : 'on-time';
    return { kind: 'not-needed', status, goalDate, lastGoalDate: lastGoalDateOf(now) ?? goalDate };
  }

  const menus = menusOf(plan, changes, situation.openingDay);
  const lastDeadline = now.goals.findLast(({ doneOn }) => !doneOn)?.deadline ?? null;
  const inTime = only(menus, (option) => savesBy(situation, option, lastDeadline));
  const choices = choicesFrom(situation, inTime);
  const suggestions = choices.flatMap((choice) => confirmed(situation, choice));
  if (!choices[0] || !suggestions.length) return howFarItGoes(situation, menus, now);
  return {
    kind: 'suggestions',
    suggestions,
    slower: slowerWay(situation, only(inTime, isUsual), choices[0].chosen),
  };
}
