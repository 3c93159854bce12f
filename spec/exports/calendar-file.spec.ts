import fc from 'fast-check';
import ICAL from 'ical.js';
import { calendarFile } from '../../src/exports/calendar-file';
import { firstVisit, withGoal } from '../support/plans';

const TODAY = '2027-01-04';
const following = (changes = {}) => ({ ...firstVisit(), version: 2, following: 's1', ...changes });
const exported = (plan, more = {}) =>
  calendarFile({
    plan,
    planId: 'p',
    locale: 'en-US',
    today: TODAY,
    now: Date.parse(TODAY),
    ...more,
  });

/** Reads a file back with a parser that shares no code with the writer. */
function eventsIn({ text }) {
  return new ICAL.Component(ICAL.parse(text)).getAllSubcomponents('vevent').map((component) => {
    const event = new ICAL.Event(component);
    const dates = [];
    for (let all = event.iterator(), date; (date = all.next());) dates.push(date.toString());
    const { uid, summary, sequence } = event;
    return {
      uid,
      summary,
      sequence,
      dates,
      status: component.getFirstPropertyValue('status'),
      component,
    };
  });
}

const datesOf = (file, words) =>
  eventsIn(file)
    .filter(({ summary }) => summary.includes(words))
    .flatMap(({ dates }) => dates)
    .sort();

function withGym(plan, renews = '2027-04-21') {
  const gym = {
    id: 'gym',
    name: 'Gym',
    group: '',
    takesShots: false,
    sizes: [{ id: 'y', name: '', price: 48000 }],
  };
  const habit = {
    id: 'h\n2',
    item: 'gym',
    size: 'y',
    extraShots: 0,
    perDay: 1,
    days: 1,
    per: 'year',
    renews,
  };
  const [scenario] = plan.scenarios;
  return {
    ...plan,
    prices: { ...plan.prices, items: [...plan.prices.items, gym] },
    habits: [...plan.habits, habit],
    scenarios: [{ ...scenario, changes: { ...scenario.changes, [habit.id]: [] } }],
  };
}

describe('The calendar file', () => {
  it('holds the transfers, check-ins, deadlines, dated money and a warning before a renewal', () => {
    const file = exported(
      withGym(
        following({
          paydays: { per: 'month', days: [25] },
          events: [{ id: 'e', name: 'Bill', date: '2027-03-01', amount: -2000 }],
          moreGoals: [{ id: 'g', name: 'Hat', amount: 1000, deadline: '2027-05-01' }],
        }),
      ),
    );
    const inMonths = (first, day) => [0, 1, 2, 3, 4, 5].map((n) => `2027-0${first + n}-${day}`);
    expect(
      Object.fromEntries(eventsIn(file).map(({ summary, dates }) => [summary, dates])),
    ).toEqual({
      'Move $51.75 to savings: Weekend away': inMonths(1, '25'),
      'Check in: Weekend away': inMonths(2, '04'),
      'Deadline: Hat, $10': ['2027-05-01'],
      'Deadline: Weekend away, $500': ['2027-07-04'],
      'Take $20 from savings: Bill': ['2027-03-01'],
      'Cancel Gym before it renews on Apr 21, 2027': ['2027-04-14'],
      'Move $480 to savings: Gym': ['2027-04-21'],
    });
    const alarm = eventsIn(file)[0]
      .component.getFirstSubcomponent('valarm')
      .getFirstProperty('trigger');
    expect([alarm.getFirstValue().toSeconds(), alarm.getParameter('related')]).toEqual([
      9 * 3600,
      'START',
    ]);
  });

  it('puts a payday that a month lacks on its last day', () => {
    const plan = withGoal(following(), { amount: 100, months: 26 });
    for (const day of [1, 28, 29, 30, 31]) {
      const expected = Array.from({ length: 27 }, (_, month) =>
        new Date(Math.min(Date.UTC(2027, month, day), Date.UTC(2027, month + 1, 0)))
          .toISOString()
          .slice(0, 10),
      ).filter((date) => date > TODAY && date <= '2029-03-04');
      const file = exported({ ...plan, paydays: { per: 'month', days: [day] } });
      expect(datesOf(file, 'Move')).withContext(`day ${day}`).toEqual(expected);
    }
  });

  it('starts from today, and goes on until a late goal is reached', () => {
    const plan = withGoal(following({ paydays: { per: 'week', every: 2, from: '2027-01-08' } }), {
      amount: 9000,
      months: 1,
    });
    // $23.80 a fortnight passes $90 on the fourth payday.
    expect(datesOf(exported(plan, { today: '2027-01-22' }), 'Move $23.80')).toEqual([
      '2027-01-22',
      '2027-02-05',
      '2027-02-19',
    ]);
    expect(exported(plan, { today: '2027-02-20' }).text).toBe('');
  });

  it('leads back to the page from every event, with all properties before the alarm', () => {
    const address = `https://example.org/${'a-long-folder/'.repeat(8)}?lang=de`;
    const file = exported(withGym(following()), { address });
    for (const { component } of eventsIn(file)) {
      expect(component.getFirstPropertyValue('url')).toBe(address);
      expect(component.getFirstPropertyValue('description')).toContain(address);
      expect(component.getFirstPropertyValue('status')).toBe('CONFIRMED');
    }
    expect(file.text.match(/(?<=END:VALARM\r\n).*/g)).toEqual(Array(5).fill('END:VEVENT'));
  });

  it('speaks of the goal that is still open', () => {
    const moreGoals = [{ id: 'g', name: 'Hat', amount: 9000, deadline: '2027-05-01' }];
    const checkIns = [{ date: TODAY, balance: 0 }];
    const file = exported(withGoal(following({ moreGoals, checkIns }), { doneOn: TODAY }));
    expect(eventsIn(file).map(({ summary }) => summary)).toEqual([
      'Move $51.75 to savings: Hat',
      'Check in: Hat',
      'Deadline: Hat, $90',
    ]);
    expect(file.text).not.toContain('Weekend');
  });

  it('asks for no transfer that a balance holds, and for none once the goal is reached', () => {
    const on = (balance) =>
      exported(following({ checkIns: [{ date: '2027-02-04', balance }] }), { today: '2027-02-04' });
    expect([datesOf(on(5175), 'Move')[0], datesOf(on(50000), 'Move')]).toEqual(['2027-03-04', []]);
  });

  it('warns today of a renewal that is less than a week away', () => {
    expect(datesOf(exported(withGym(following(), '2027-01-07')), 'Cancel')).toEqual([TODAY]);
  });

  it('updates the same events when exported again, and cancels those no longer needed', () => {
    const plan = withGym(following());
    const first = exported(plan);
    const changed = withGoal(
      withGym(following({ paydays: { per: 'month', days: [9] } }), '2027-05-02'),
      { name: 'Piano' },
    );
    const second = exported(changed, { previous: first.record });
    const uids = (file) => eventsIn(file).map(({ uid }) => uid);
    expect(uids(second)).toEqual(uids(first));
    expect(new Set([...uids(first), ...uids(exported(plan, { planId: 'q' }))]).size).toBe(10);
    expect(eventsIn(second)[0].sequence).toBeGreaterThan(eventsIn(first)[0].sequence);

    const third = eventsIn(exported(following(), { previous: second.record }));
    expect(third.filter(({ status }) => status === 'CANCELLED').map(({ uid }) => uid)).toEqual(
      uids(first).slice(-2),
    );
  });

  it('keeps any name as text, in lines of at most 75 bytes', () => {
    const piece = fc.constantFrom(...'a;,:\\"é😀', '\\n', '\r\nEND:VEVENT\r\n', '\0');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
        const name = `x${pieces.join('')}`;
        const file = exported(withGoal(following(), { name }));
        const events = eventsIn(file);
        expect(events.length).toBe(3);
        expect(events[1].summary).toBe(`Check in: ${name.replace(/[\r\n\0]+/g, ' ')}`);
        expect(
          Math.max(...file.text.split('\r\n').map((line) => Buffer.byteLength(line))),
        ).toBeLessThanOrEqual(75);
      }),
      { numRuns: 50 },
    );
  });
});
