import { useApp } from '../support/browser/use-app';

describe('A tab that specs share', () => {
  const open = useApp();

  // Whichever runs later finds what the others left, if anything is left.
  for (const turn of [1, 2, 3]) {
    it(`starts as a first visit, on turn ${turn}`, async () => {
      const app = await open();
      const found = await app.page.evaluate(() => [
        localStorage.getItem('left'),
        sessionStorage.getItem('left'),
        new Date().toISOString().slice(0, 10),
      ]);
      expect(found).toEqual([null, null, '2027-01-04']);
      expect(await app.input('goal-months').inputValue()).toBe('6');

      await app.visitOn('2027-03-01');
      await app.input('goal-months').fill('9');
      await app.page.evaluate(() => {
        for (const storage of [localStorage, sessionStorage]) storage.setItem('left', 'over');
      });
    });
  }
});
