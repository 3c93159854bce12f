import { firstPassing } from '../../bisect';
import { dayNumber } from '../../calendar';
import { meetsTarget } from '../../forecast/arrival';
import { isOneOffPaid, openingNow } from '../../forecast/check-ins';
import type { Opening } from '../../forecast/check-ins';
import { neededPayment, projectionFor } from '../../forecast/claims';
import { savingsPer, steadyUnits } from '../../forecast/cost';
import { renewalsSaved } from '../../forecast/dated-amounts';
import type { DatedAmount } from '../../forecast/dated-amounts';
import { CURRENT_HABITS, claimsUnder, forecastFromNow, paymentOf } from '../../forecast/forecast';
import type { LivePlan, ScenarioForecast } from '../../forecast/forecast';
import { timelineOf } from '../../forecast/timeline';
import { withChange } from '../../plan/habit-edits';
import type { Changes, Item, Line, Money, Prices, Scenario } from '../../plan/plan';
import { withItems } from '../../plan/price-list';
import { changeOf, lineOf, linesUnder } from '../../plan/scenario-lines';
import { same } from '../../same';
import type { Way } from '../advice';
import { livedScenario } from '../input';
import type { AdviceInput } from '../input';
import { isDated } from '../moves/options';
import type { Option } from '../moves/options';

/**
 * Joins weekly lines that differ only in their days, such as a packed lunch on two days and on one
 * more. Other rhythms stay apart, because their joined cost could round differently.
 */
function joined(lines: Line[]): Line[] {
  const result: Line[] = [];
  for (const line of lines) {
    const twin = result.find((other) => same({ ...other, days: 0 }, { ...line, days: 0 }));
    if (twin && twin.per === 'week' && !twin.every && twin.days + line.days <= 7)
      twin.days += line.days;
    else result.push(lineOf(line));
  }
  return result;
}

/** Where advice starts from, and what any choice of options would then lead to. */
export class Situation {
  readonly plan: LivePlan;
  /** What the person is doing now. */
  readonly base: Scenario;
  readonly openingDay: number;
  private readonly opening: Opening;
  private readonly currentUnits: number;
  private readonly baseUnits: number;
  private readonly thresholds = new Map<string, number>();
  private readonly numbers = new Map<Option, number>();

  constructor(input: AdviceInput) {
    const plan = { ...input, checkIns: input.checkIns ?? [], following: input.following ?? null };
    const lived = livedScenario(plan);
    this.plan = plan;
    this.base = lived
      ? { ...lived, oneOffCost: isOneOffPaid(plan, lived) ? 0 : lived.oneOffCost }
      : CURRENT_HABITS;
    this.opening = openingNow(plan, this.base);
    this.openingDay = dayNumber(this.opening.date);
    this.currentUnits = steadyUnits(plan.prices, plan.habits);
    this.baseUnits = steadyUnits(plan.prices, linesUnder(this.base.changes, plan.habits));
  }

  /** The monthly saving against current habits, if `units` more are saved than the person saves now. */
  savingsPerMonth(units: number): Money {
    return savingsPer(this.plan.monthLength, this.currentUnits, this.baseUnits - units);
  }

  changesWith(chosen: Option[]): Changes {
    let { changes } = this.base;
    for (const habit of new Set(chosen.map((option) => option.habit))) {
      const lines = (changeOf(changes, habit.id) ?? [habit]).flatMap(
        (line, position) =>
          chosen.find((it) => it.habit === habit && it.position === position)?.lines ?? line,
      );
      changes = withChange(changes, habit.id, joined(lines));
    }
    return changes;
  }

  pricesWith(chosen: Option[]): Prices {
    return withItems(this.plan.prices, newItemsOf(chosen));
  }

  /** The first payment that a dated option saves, if there is one within the forecast's horizon. */
  firstRenewal(option: Option): DatedAmount | undefined {
    const { habit, from, lines } = option;
    const span = {
      first: this.openingDay + 1,
      last: timelineOf(this.plan, this.opening.date).lastDay,
    };
    return renewalsSaved(this.pricesWith([option]), { ...from, id: habit.id }, lines, span)[0];
  }

  /**
   * The steady cost units that must be saved, beside some dated options, to meet every deadline.
   * Infinity if no saving is enough. The forecast's own test decides, so the two never disagree.
   */
  unitsNeededWith(dated: Option[]): number {
    for (const option of dated)
      this.numbers.set(option, this.numbers.get(option) ?? this.numbers.size);
    const key = dated
      .map((option) => this.numbers.get(option))
      .sort()
      .join();
    const units = this.thresholds.get(key) ?? this.findThreshold(dated);
    this.thresholds.set(key, units);
    return units;
  }

  isEnough(chosen: Option[]): boolean {
    const saved = chosen.reduce((sum, option) => sum + (isDated(option) ? 0 : option.saving), 0);
    return saved >= this.unitsNeededWith(chosen.filter(isDated));
  }

  forecastOf({ changes, newItems }: Pick<Way, 'changes' | 'newItems'>): ScenarioForecast {
    const plan = { ...this.plan, prices: withItems(this.plan.prices, newItems) };
    return forecastFromNow(plan, { ...this.base, changes });
  }

  private findThreshold(dated: Option[]): number {
    const plan = { ...this.plan, prices: this.pricesWith(dated) };
    const claims = claimsUnder(plan, this.changesWith(dated), this.opening).filter(
      ({ goal }) => !goal.doneOn,
    );
    const paymentWith = (units: number): Money =>
      paymentOf(plan, this.savingsPerMonth(units) + plan.goal.otherDepositPerMonth);
    const meetsAll = (units: number): boolean =>
      claims.every((claim) => meetsTarget(projectionFor(claim, paymentWith(units)), claim));
    // A plan that needs no payment may also survive a negative one. Only the forecast can tell how
    // negative, so each saving is then tested in full.
    const needed = neededPayment(claims);
    const isEnough = needed ? (units: number): boolean => paymentWith(units) >= needed : meetsAll;
    if (!isEnough(this.baseUnits)) return Infinity;
    const least = isEnough(0) ? 0 : firstPassing(1, this.baseUnits, isEnough);
    return meetsAll(least) ? least : Infinity;
  }
}

export function newItemsOf(chosen: Option[]): Item[] {
  const items = chosen.flatMap(({ newItem }) => newItem ?? []);
  return items.filter((item, index) => items.findIndex(({ id }) => id === item.id) === index);
}
