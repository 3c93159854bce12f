import fc from 'fast-check';
import { leastEffort } from '../../../src/domain/advice/solver/knapsack';
import { effortBound } from '../../../src/domain/advice/solver/fractional-bound';

const anyOffer = fc
  .record({
    effort: fc.integer({ min: 1, max: 200 }),
    // Rates that are nearly the same are the hard case for the bounds.
    rate: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 99, max: 101 })),
  })
  .map(({ effort, rate }) => ({ effort, saving: effort * rate }));

/** The most saved for each total effort, by the textbook table with nothing pruned. */
function plainTable(lists) {
  let table = [0];
  for (const offers of lists) {
    const next = table.slice();
    for (const { effort, saving } of offers) {
      table.forEach((saved, spent) => {
        next[spent + effort] = Math.max(next[spent + effort] ?? 0, saved + saving);
      });
    }
    table = next;
  }
  return table;
}

describe('the knapsack', () => {
  it('matches a table with nothing pruned, on more lists than brute force can take', () => {
    const anyLists = fc.array(fc.array(anyOffer, { maxLength: 8 }), { maxLength: 12, size: 'max' });
    const property = fc.property(anyLists, fc.noBias(fc.nat(1050)), (lists, perMille) => {
      const table = plainTable(lists);
      const needed = 1 + Math.floor((Math.max(...Object.values(table)) * perMille) / 1000);
      const effort = table.findIndex((saved) => saved >= needed);
      const chosen = leastEffort(lists, needed);
      const total = (key) => chosen.reduce((sum, offer) => sum + offer[key], 0);
      expect(chosen && [total('effort'), total('saving')]).toEqual(
        effort < 0 ? null : [effort, table[effort]],
      );
      expect(effortBound(lists)(needed)).toBeLessThanOrEqual(effort < 0 ? Infinity : effort + 1e-9);
    });
    fc.assert(property);
  });
});
