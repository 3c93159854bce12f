import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { CURRENT_HABITS, forecastScenario } from '../../src/domain/forecast/forecast';

export const fixturePath = (name) => `spec/fixtures/${name}`;
export const readFixture = (name) => JSON.parse(readFileSync(fixturePath(name), 'utf8'));

export const forecastCases = readFixture('forecasts.json');
export const caseNamed = (name) => structuredClone(forecastCases.find((c) => c.name === name));
export const firstVisit = () => caseNamed('first visit').plan;
export const threeHabits = () => caseNamed('three habits, three scenarios').plan;

export const withGoal = (plan, goal) => ({ ...plan, goal: { ...plan.goal, ...goal } });

export const realLifeCases = readFixture('real-life.json');
export const realLife = (name) => structuredClone(realLifeCases.find((c) => c.name === name)).plan;

/** The forecast of a plain monthly deposit, with no habits. */
export const forecastOfDeposit = (timing, otherDepositPerMonth) =>
  forecastScenario(
    { ...firstVisit(), ...withGoal(timing, { otherDepositPerMonth }) },
    CURRENT_HABITS,
  );

export const anyDate = fc
  .date({ min: new Date('1990-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));

const anyPercent = fc.oneof(
  fc.constant(0),
  fc.integer({ min: 0, max: 5000 }).map((n) => n / 100),
);

export const anyTiming = fc.record({
  monthLength: fc.constantFrom('calendar', 'four-weeks'),
  goal: fc.record({
    name: fc.constant('Goal'),
    amount: fc.oneof(fc.integer({ min: 1, max: 2e6 }), fc.integer({ min: 1, max: 1e12 })),
    months: fc.integer({ min: 1, max: 600 }),
    start: anyDate,
    alreadySaved: fc.nat(200000),
    otherDepositPerMonth: fc.nat(20000),
    apyPercent: anyPercent,
    inflationPercent: anyPercent,
  }),
});
