import fc from 'fast-check';
import { BufferedStorage } from '../../src/storage/buffered-storage';
import { ContentsParser } from '../../src/storage/contents-parser';
import { peekOpenPlan } from '../../src/storage/peek-open-plan';
import { PlanStore } from '../../src/storage/plan-store';
import { Remembered } from '../../src/storage/remembered';
import { firstVisit, threeHabits, withGoal } from '../support/plans';

describe('With local storage', () => {
  let items;
  let isFull;

  beforeEach(() => {
    items = new Map();
    isFull = false;
    const localStorage = {
      getItem: (key) => items.get(key) ?? null,
      removeItem: (key) => items.delete(key),
      setItem(key, text) {
        if (isFull) throw new Error('Full');
        items.set(key, text);
      },
    };
    for (const [name, value] of Object.entries({ localStorage, location: { hash: '' } })) {
      Object.defineProperty(globalThis, name, { value, configurable: true });
    }
  });
  afterEach(() => delete globalThis.localStorage && delete globalThis.location);

  const text = () => items.get('jStorage') ?? '{}';
  const jStorage = {
    size: () => text().length,
    read: () => JSON.parse(text()),
    write: (key, value) =>
      !isFull && !!items.set('jStorage', JSON.stringify({ ...jStorage.read(), [key]: value })),
  };
  const newStore = () => new PlanStore(new BufferedStorage(jStorage), { keep: () => true });
  const piano = () => withGoal(threeHabits(), { name: 'Piano' });

  /** Stores some plans, then renames the first and does nothing more, as if the tab had crashed. */
  function editAmong(count) {
    const store = newStore();
    const plans = Array.from({ length: count }, (_, n) => ({
      id: `${n}`,
      position: n,
      plan: threeHabits(),
    }));
    store.sync(plans);
    store.flush();
    const before = text();
    store.sync(plans.with(0, { ...plans[0], plan: piano() }));
    return before;
  }

  it('a small store takes an edit straight into jStorage', () => {
    editAmong(2);
    expect(jStorage.read()['plan:0'].plan).toEqual(piano());
  });

  it('a large store is not rewritten for an edit, which still outlasts a crash', () => {
    expect(editAmong(60)).toBe(text());
    expect(peekOpenPlan()).toEqual(piano());
    const next = newStore();
    expect(next.sync([]).plans[0].plan).toEqual(piano());
    next.flush();
    expect([jStorage.read()['plan:0'].plan, items.has('savings-goal:recent')]).toEqual([
      piano(),
      false,
    ]);
  });

  it('an edit keeps waiting while jStorage has no room for it', () => {
    editAmong(60);
    isFull = true;
    newStore().flush();
    expect(newStore().sync([]).plans[0].plan).toEqual(piano());
  });

  it('a damaged waiting edit does not take the stored plan with it', () => {
    editAmong(60);
    items.set('savings-goal:recent', '{"plan:0":{"plan":7}}');
    newStore().sync([]);
    expect(newStore().sync([]).plans[0].plan).toEqual(threeHabits());
  });

  it('a waiting edit stays out of a store that a newer version has taken over', () => {
    editAmong(60);
    jStorage.write('savings-goal:version', 2);
    const before = new Map(items);
    newStore().flush();
    expect(items).toEqual(before);
  });

  it('a peek gives the plan that the app will open, and writes nothing', () => {
    expect([peekOpenPlan(), items.size]).toEqual(['first-visit', 0]);
    const store = newStore();
    store.sync([firstVisit(), piano()].map((plan, n) => ({ id: `${n}`, position: n, plan })));
    expect(peekOpenPlan()).toEqual(firstVisit());
    store.rememberOpen('1');
    expect(peekOpenPlan()).toEqual(piano());
    store.sync([]);
    expect(peekOpenPlan()).toBe('first-visit');
  });

  it('a peek gives nothing for a changed, damaged or newer store, or under a link', () => {
    editAmong(2);
    const good = text();
    for (const bad of [
      good.replace('"months":12', '"months":-1'),
      good.slice(0, -5),
      good.replace('version":1', 'version":2'),
      good.replace(/(.*)"version":1/, '$1"version":99'),
      '{"plan:a":null}',
      '42',
    ]) {
      items.set('jStorage', bad);
      expect(peekOpenPlan()).withContext(bad.slice(0, 40)).toBeUndefined();
    }
    items.set('jStorage', good);
    location.hash = '#plan=abc';
    expect(peekOpenPlan()).toBeUndefined();
  });

  it('a remembered value comes back, and says when it could not be kept', () => {
    expect(new Remembered('x').write({ a: 1 })).toBeTrue();
    isFull = true;
    expect([new Remembered('x').write(2), new Remembered('x').read()]).toEqual([false, { a: 1 }]);
  });
});

describe('Parsing jStorage’s string in pieces', () => {
  it('gives what parsing it whole does, even where a value looks like a plan’s key', () => {
    const key = fc.constantFrom('plan:a', 'plan:b', 'plan:"', 'x', '__proto__');
    const inner = fc.oneof(fc.nat(), fc.constantFrom(',"plan:a":{', {}));
    const contents = fc.dictionary(key, fc.oneof(inner, fc.dictionary(key, inner)));
    const parser = new ContentsParser();
    fc.assert(
      fc.property(contents, (value) => {
        const text = JSON.stringify(value);
        expect(JSON.stringify(parser.parse(text))).toBe(text);
        expect(parser.parse(text.slice(0, -1))).toBeUndefined();
      }),
    );
  });

  it('agrees with parsing it whole after any one character is put in or taken out', () => {
    const text = JSON.stringify({ 'plan:a': { n: ['}', 1] }, 'b\\': '",{', c: 12, 'plan:d': {} });
    const whole = (damaged) => {
      try {
        return JSON.parse(damaged);
      } catch {
        return undefined;
      }
    };
    const parser = new ContentsParser();
    for (let at = 0; at <= text.length; at++) {
      const added = [...'{}[]",:\\ 3'].map((mark) => text.slice(0, at) + mark + text.slice(at));
      for (const damaged of [text.slice(0, at) + text.slice(at + 1), ...added]) {
        parser.parse(text);
        expect(parser.parse(damaged)).withContext(damaged).toEqual(whole(damaged));
      }
    }
  });

  it('keeps an unchanged plan as the same object', () => {
    const parser = new ContentsParser();
    const first = parser.parse('{"plan:a":{"n":1},"plan:b":{"n":1}}');
    const second = parser.parse('{"plan:a":{"n":1},"plan:b":{"n":2}}');
    expect([second['plan:a'] === first['plan:a'], second['plan:b']]).toEqual([true, { n: 2 }]);
  });
});
