import fc from 'fast-check';
import { advise } from '../../../src/domain/advice/advise';
import { extraDeposit, laterDeadline } from '../../../src/domain/advice/levers';
import { scenarioOf, withWay } from '../../../src/domain/advice/take-up';
import { planProblem } from '../../../src/domain/check-plan';
import { forecastFromNow } from '../../../src/domain/forecast/forecast';
import { settleEdit } from '../../../src/domain/living/settle-edit';
import { stepSentence } from '../../../src/text/advice-sentences';
import { dateFormat } from '../../../src/format/date-format';
import { moneyFormat } from '../../../src/format/money-format';
import { anyPlan, kindOfHabit } from './any-plan';
import { baseOf, isOnTime, linesOf, someChangeIsEnough } from './brute-force';

const SIZE_RANKS = {
  tall: 0,
  small: 0,
  basic: 0,
  grande: 1,
  standard: 1,
  venti: 2,
  large: 2,
  premium: 2,
};
const DAYS_IN = { day: 1, week: 7, month: 30.4375, year: 365.25 };
const formats = { money: moneyFormat('en-US', 'USD'), date: dateFormat('en-US') };

const servingsADay = (lines) =>
  lines.reduce(
    (sum, { perDay, days, per, every = 1 }) => sum + (perDay * days) / (DAYS_IN[per] * every),
    0,
  );
const habitsIn = (plan, { steps }) =>
  plan.habits.filter(({ id }) => steps.some(({ habitId }) => habitId === id));
const isMarked =
  (...marks) =>
  ({ attachment }) =>
    marks.includes(attachment);
const edited = (plan, changes) => settleEdit(plan, { ...plan, ...changes });

describe('Over lifelike plans, advice', () => {
  let cases;
  beforeAll(() => {
    cases = fc
      .sample(anyPlan, Number(process.env.PLANS ?? 400))
      .map((plan) => ({ plan, advice: advise(plan) }));
  });

  function forEachSuggestion(check) {
    const all = cases.flatMap(({ plan, advice }) =>
      (advice.suggestions ?? []).map((suggestion) => [plan, suggestion]),
    );
    expect(all.length).toBeGreaterThan(100);
    for (const [plan, suggestion] of all) {
      if (check(plan, suggestion) === false)
        return fail(JSON.stringify({ ...plan, prices: 0, suggestion }));
    }
  }

  it('meets every deadline once followed, in a valid plan', () => {
    forEachSuggestion((plan, suggestion) => {
      const scenario = scenarioOf(suggestion, 'New');
      const after = edited(plan, {
        ...withWay(plan, suggestion, scenario),
        following: scenario.id,
      });
      const { worstStatus, arrival, savingsPerMonth } = forecastFromNow(after, scenario);
      return (
        !planProblem(after) &&
        ['reached', 'on-time'].includes(worstStatus) &&
        arrival.date === suggestion.goalDate &&
        savingsPerMonth === suggestion.savingsPerMonth
      );
    });
  });

  it('has no needless step', () => {
    forEachSuggestion((plan, suggestion) =>
      habitsIn(plan, suggestion).every(
        (habit) =>
          !isOnTime(
            plan,
            { ...suggestion.changes, [habit.id]: linesOf(baseOf(plan), habit) },
            suggestion,
          ),
      ),
    );
  });

  it('leaves kept habits alone, and loved ones whenever the others are enough', () => {
    forEachSuggestion((plan, suggestion) => {
      const spared = someChangeIsEnough(plan, isMarked('easy', 'normal'))
        ? ['keep', 'love']
        : ['keep'];
      return !habitsIn(plan, suggestion).some(isMarked(...spared));
    });
  });

  it('never names a larger size', () => {
    forEachSuggestion((plan, { changes }) =>
      plan.habits.every((habit) =>
        linesOf(changes, habit).every(
          ({ item, size }) =>
            item.startsWith('stand-in') || !(SIZE_RANKS[size] > SIZE_RANKS[habit.size]),
        ),
      ),
    );
  });

  it('says what to do, with savings that add up, and dated steps last', () => {
    forEachSuggestion((plan, { steps, newItems, savingsPerMonth }) => {
      const prices = { ...plan.prices, items: [...plan.prices.items, ...newItems] };
      const before = forecastFromNow(plan, {
        oneOffCost: 0,
        changes: baseOf(plan),
      }).savingsPerMonth;
      const dates = steps.map(({ renewal }) => renewal?.date ?? '');
      return (
        steps.every((step) =>
          /^[A-Z](?!.*(undefined|NaN| {2}| \.)).+\.$/.test(
            stepSentence(step, { ...plan, prices, ...formats }),
          ),
        ) &&
        steps.reduce((sum, step) => sum + step.savingsPerMonth, before) === savingsPerMonth &&
        dates.join() === dates.toSorted().join()
      );
    });
  });

  it('does only what suits each kind, and keeps the changes being followed', () => {
    forEachSuggestion((plan, suggestion) =>
      plan.habits.every((habit) => {
        const lines = linesOf(suggestion.changes, habit);
        if (!habitsIn(plan, suggestion).includes(habit)) {
          return JSON.stringify(lines) === JSON.stringify(linesOf(baseOf(plan), habit));
        }
        const share = Math.round((1e6 * servingsADay(lines)) / servingsADay([habit])) / 1e6;
        return {
          treat: share <= 1,
          meal: share === 1,
          subscription: !lines.length || (lines.length === 1 && share === 1),
          service: share >= 0.5 && share < 1,
          essential: false,
        }[kindOfHabit(habit)];
      }),
    );
  });

  it('starts with the easy habits alone when they are enough', () => {
    const enough = cases.filter(
      ({ plan, advice }) => advice.suggestions && someChangeIsEnough(plan, isMarked('easy')),
    );
    expect(enough.length).toBeGreaterThan(5);
    for (const { plan, advice } of enough) {
      expect(habitsIn(plan, advice.suggestions[0]).every(isMarked('easy'))).toBeTrue();
    }
  });

  it('has one suggestion that gives nothing up, whenever a day of each treat can stay', () => {
    const gentle = cases.filter(({ plan, advice }) => {
      const changes = { ...baseOf(plan) };
      for (const habit of plan.habits.filter(isMarked('easy', 'normal'))) {
        if (kindOfHabit(habit) === 'treat') changes[habit.id] = [{ ...habit, days: 1 }];
      }
      return advice.suggestions && isOnTime(plan, changes);
    });
    expect(gentle.length).toBeGreaterThan(5);
    for (const { plan, advice } of gentle) {
      const keepsEverything = (suggestion) =>
        habitsIn(plan, suggestion).every(({ id, item }) =>
          suggestion.changes[id].some((line) => line.item === item),
        );
      expect(advice.suggestions.some(keepsEverything)).toBeTrue();
    }
  });

  it('is found whenever brute force finds a way, and shows up to three that differ', () => {
    for (const { plan, advice } of cases) {
      const context = JSON.stringify({ ...plan, prices: 0 });
      expect(advice.kind === 'not-needed')
        .withContext(context)
        .toBe(isOnTime(plan, baseOf(plan)));
      if (advice.kind === 'impossible') {
        expect(someChangeIsEnough(plan, isMarked('easy', 'normal', 'love')))
          .withContext(context)
          .toBeFalse();
      }
      const distinct = new Set(advice.suggestions?.map(({ changes }) => JSON.stringify(changes)));
      expect(distinct.size)
        .withContext(context)
        .toBe(Math.min(advice.suggestions?.length ?? 0, 3));
    }
  });

  it('offers levers that each make a valid plan with an on-time scenario', () => {
    const pulled = cases.flatMap(({ plan }) =>
      [...plan.scenarios, { id: '', oneOffCost: 0, changes: {} }].flatMap((scenario) =>
        [laterDeadline(plan, scenario), extraDeposit(plan, scenario)].flatMap((lever) =>
          lever ? [[edited(plan, lever.changes), scenario]] : [],
        ),
      ),
    );
    expect(pulled.length).toBeGreaterThan(100);
    for (const [after, scenario] of pulled) {
      expect(planProblem(after)).toBeUndefined();
      expect(['reached', 'on-time']).toContain(forecastFromNow(after, scenario).worstStatus);
    }
  });
});
