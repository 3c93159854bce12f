import fc from 'fast-check';
import { leastEffort } from '../../../src/domain/advice/knapsack';

const anyOffer = fc
  .record({
    effort: fc.integer({ min: 1, max: 200 }),
    parts: fc.integer({ min: 1, max: 12 }),
    // Rates that are nearly the same are the hard case for the bounds.
    rate: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 99, max: 101 })),
    barred: fc.nat(11),
  })
  .map(({ effort, parts, rate, barred }) => ({
    effort,
    parts,
    saving: Math.ceil((effort * rate) / parts) * parts,
    allows: (count) => count === parts || count !== barred,
  }));

/** The most saved for each total effort, by the textbook table with nothing pruned. */
function plainTable(lists) {
  let table = [0];
  for (const offers of lists) {
    const next = table.slice();
    for (const { effort, saving, parts, allows } of offers) {
      for (let count = 1; count <= parts; count++) {
        if (!allows(count)) continue;
        table.forEach((saved, spent) => {
          const total = spent + Math.ceil((effort * count) / parts);
          next[total] = Math.max(next[total] ?? 0, saved + (saving * count) / parts);
        });
      }
    }
    table = next;
  }
  return table;
}

describe('the knapsack', () => {
  it('matches a table with nothing pruned, on more lists than brute force can take', () => {
    const anyLists = fc.array(fc.array(anyOffer, { maxLength: 3 }), { maxLength: 12, size: 'max' });
    const property = fc.property(anyLists, fc.noBias(fc.nat(1050)), (lists, perMille) => {
      const table = plainTable(lists);
      const needed = 1 + Math.floor((Math.max(...Object.values(table)) * perMille) / 1000);
      const effort = table.findIndex((saved) => saved >= needed);
      const chosen = leastEffort(lists, needed);
      const total = (key) => chosen.reduce((sum, portion) => sum + portion[key], 0);
      expect(chosen && [total('effort'), total('saving')]).toEqual(
        effort < 0 ? null : [effort, table[effort]],
      );
    });
    fc.assert(property);
  });
});
