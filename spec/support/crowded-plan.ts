import { threeHabits } from './plans';

const LONG = 'with a name that goes on for much longer than a phone is wide';

/** Six scenarios, ten goals, paydays, dated money and a check-in, followed, with long names. */
export function crowdedPlan() {
  const plan = threeHabits();
  return {
    ...plan,
    version: 2,
    goal: { ...plan.goal, name: `A bicycle ${LONG}` },
    scenarios: [0, 1, 2, 3, 4, 5].map((index) => ({
      ...plan.scenarios[index % 3],
      id: `s${index}`,
      name: `Scenario ${LONG} ${index}`,
    })),
    moreGoals: [1, 2, 3, 4, 5, 6, 7, 8, 9].map((month) => ({
      id: `g${month}`,
      name: `Goal ${month} ${LONG}`,
      amount: 14000,
      deadline: `2028-0${month}-20`,
    })),
    events: [{ id: 'e', name: `A refund ${LONG}`, date: '2027-05-01', amount: 9000 }],
    paydays: { per: 'month', days: [15, 31] },
    following: 's1',
    checkIns: [{ date: '2027-01-04', balance: 1000 }],
  };
}

/** The same with 30 habits, and with every name as long as a name can be. */
export function fullPlan() {
  const plan = crowdedPlan();
  const longest = (entry, at) => ({
    ...entry,
    name: `${at} ${'Donaudampfschiff'.repeat(2)} ${LONG}`.slice(0, 80),
  });
  const { habits, prices } = plan;
  return {
    ...plan,
    goal: longest(plan.goal, 0),
    scenarios: plan.scenarios.map(longest),
    prices: { ...prices, items: prices.items.map(longest) },
    habits: Array.from({ length: 30 }, (_, at) => ({ ...habits[at % 3], id: `h${at + 1}` })),
  };
}
