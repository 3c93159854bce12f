import fc from 'fast-check';
import { largePlan } from '../../bench/large-plan';
import { planFileText, readPlan } from '../../src/storage/plan-file';
import { readPlanFragment, shareLink } from '../../src/storage/share-link';
import { anyDate, anyTiming, forecastCases, readFixture, threeHabits } from '../support/plans';

const read = (value) => readPlan(Buffer.from(JSON.stringify(value)));

function changed(path, value, plan = threeHabits()) {
  path.slice(0, -1).reduce((inner, key) => inner[key], plan)[path.at(-1)] = value;
  return plan;
}

function pathsIn(value, path = []) {
  if (typeof value !== 'object' || !value) return [path];
  return Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, [...path, key]));
}

describe('A plan file', () => {
  it('reads back as written, with fields that this version does not know', () => {
    for (const plan of [
      ...forecastCases.map(({ plan }) => plan),
      largePlan(),
      { ...threeHabits(), note: 'later' },
    ]) {
      expect(readPlan(Buffer.from(planFileText(plan)))).toEqual({ value: plan });
    }
  });

  it('is read in UTF-16, and refused in an encoding that would garble its names', () => {
    const plan = changed(['goal', 'name'], 'Café in Köln');
    const text = planFileText(plan);
    expect(readPlan(Buffer.from(`\ufeff${text}`, 'utf16le'))).toEqual({ value: plan });
    const inUtf32 = Buffer.from(Uint32Array.from(text, (letter) => letter.charCodeAt(0)).buffer);
    for (const bytes of [Buffer.from(text, 'latin1'), inUtf32]) {
      expect(readPlan(bytes).problem).toContain('not in UTF-8 or UTF-16');
    }
  });

  it('is refused with the field at fault', () => {
    const seven = [...'abcdefg'].map((id) => ({ id, name: id, oneOffCost: 0, changes: {} }));
    for (const [path, value, problem] of [
      ['goal.amount', 0, 'goal.amount must be a whole number of minor units from 1'],
      ['goal.amount', 10.5, 'goal.amount must be a whole number'],
      ['goal.start', '2027-02-30', 'goal.start must be a real date'],
      ['goal.name', 'x'.repeat(81), 'goal.name must be text of at most 80'],
      ['goal', undefined, 'goal is missing'],
      ['currency', 'dollars', 'currency must be an ISO code'],
      ['habits.0.days', 8, 'habits[0].days must be from 0 to 7 a week'],
      ['habits.1.id', 'h1', 'habits[1].id repeats the id "h1"'],
      ['habits.0.size', 'trenta', 'habits[0].size names "trenta"'],
      ['scenarios', seven, 'scenarios must be a list of 0 to 6 entries'],
      ['scenarios.0.changes.h9', [], 'scenarios[0].changes names "h9"'],
      ['scenarios.0.changes.constructor', 5, 'scenarios[0].changes.constructor must be a list'],
      ['following', 's9', 'following names "s9"'],
      ['format', 'other', 'not a savings plan'],
    ]) {
      expect(read(changed(path.split('.'), value)).problem).toContain(problem);
    }
  });

  it('is refused when any one value is of the wrong kind', () => {
    for (const version of [1, 2]) {
      const full = () => readFixture(`version-${version}/plan.json`);
      for (const path of pathsIn(full())) {
        expect(read(changed(path, [[]], full())).problem)
          .withContext(path.join('.'))
          .toContain(path.at(-1));
      }
    }
  });

  it('is refused when cut short anywhere, as are arbitrary bytes', () => {
    const text = JSON.stringify(threeHabits());
    const anyCut = fc.nat(text.length - 1).map((length) => Buffer.from(text.slice(0, length)));
    fc.assert(
      fc.property(
        fc.oneof(anyCut, fc.uint8Array()),
        (bytes) => void expect(readPlan(bytes).problem).toBeTruthy(),
      ),
    );
  });
});

describe('A share link', () => {
  it('opens with punctuation or a tracking parameter stuck to its end', async () => {
    const { value: link } = await shareLink(threeHabits(), 'https://example.org/');
    for (const end of [
      '.',
      ').',
      ']',
      '>',
      '”',
      ' and',
      '?utm_source=mail',
      '&fbclid=a-b_c',
      '#top',
    ]) {
      expect(await readPlanFragment(new URL(link + end).hash))
        .withContext(end)
        .toEqual({ value: threeHabits() });
    }
  });

  const PAGE = 'https://example.org/plans/?x=1#advice-view';

  it('carries any plan whole, in the fragment alone', async () => {
    const anyName = fc.string({ unit: 'binary', maxLength: 80 });
    const property = fc.asyncProperty(anyTiming, anyName, async ({ goal, monthLength }, name) => {
      const plan = { ...threeHabits(), monthLength, goal: { ...goal, name } };
      const { value: link } = await shareLink(plan, PAGE);
      expect(link).toMatch(/^https:\/\/example\.org\/plans\/\?x=1#plan=[\w-]+$/);
      expect(await readPlanFragment(new URL(link).hash)).toEqual({ value: plan });
    });
    await fc.assert(property, { numRuns: 50 });
  });

  it('is not made when it would be too long', async () => {
    const checkIns = fc.sample(fc.record({ date: anyDate, balance: fc.nat() }), 1000);
    expect(await shareLink({ ...largePlan(), checkIns }, PAGE)).toEqual({
      problem: 'This plan is too long for a link.',
    });
  });
});
