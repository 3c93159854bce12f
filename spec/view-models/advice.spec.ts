import { LIFELIKE_PLANS } from '../domain/advice/lifelike-plans';
import { answer, answered, cardsInWords } from '../support/answered-advice';
import { firstVisit, realLife, withGoal } from '../support/plans';

const leversOf = (advice) => advice.levers().map(({ lever }) => lever().text);

describe('The advice view model', () => {
  it('shows each step with its saving, and adds a suggestion as the last scenario', () => {
    const advice = answered();
    const [card] = advice.cards();
    // 94.36 for lattes less 9.13 for home-brewed
    expect(card.words().steps).toEqual([
      jasmine.objectContaining({
        sentence: 'Swap Latte for Home-brewed every time.',
        saves: 'Saves $85.23 a month.',
      }),
    ]);
    card.add();
    expect(advice.state().scenarios[1].changes).toEqual({
      h1: [jasmine.objectContaining({ item: 'home-brewed', days: 7 })],
    });
    expect([advice.isStale(), card.status()]).toEqual([false, 'Already in your comparison']);
  });

  it('follows a suggestion in one edit, without a second copy of one that was tried', () => {
    const advice = answered();
    const edits = [];
    advice.edits.subscribe(({ changes }) => edits.push(Object.keys(changes)));
    advice.cards()[1].follow();
    advice.cards()[0].add();
    advice.cards()[0].follow();
    expect(edits[0]).toEqual(jasmine.arrayContaining(['scenarios', 'following']));
    const { scenarios, following } = advice.state();
    expect([scenarios.length, following]).toEqual([3, scenarios[2].id]);
  });

  it('drops the example’s scenario on following another, once it changes nothing', () => {
    const plan = firstVisit();
    const advice = answered({ ...plan, scenarios: [{ ...plan.scenarios[0], changes: {} }] });
    advice.cards()[0].follow();
    expect(advice.state().scenarios.map(({ name }) => name)).toEqual(['Least change']);
  });

  it('goes stale with the amount but not the name, and then adds nothing', () => {
    const advice = answered();
    advice.receive(withGoal(firstVisit(), { name: 'Piano' }));
    expect(advice.isStale()).toBeFalse();
    advice.receive(withGoal(firstVisit(), { amount: 40000 }));
    advice.cards()[0].add();
    advice.cards()[0].follow();
    advice.levers()[0].pull();
    expect([advice.isStale(), advice.state()]).toEqual([
      true,
      withGoal(firstVisit(), { amount: 40000 }),
    ]);
  });

  it('leaves a habit alone after “Not this one”', () => {
    const advice = answered(LIFELIKE_PLANS.twoGoals);
    advice.cards()[0].steps()[0].refuse();
    expect(JSON.stringify(cardsInWords(answer(advice)))).not.toMatch(/lunch/i);
    expect(advice.marksHint()).toBe('1 kept');
  });

  it('takes a person’s own price for a stand-in, if it is below the usual one', () => {
    const advice = answered(LIFELIKE_PLANS.twoGoals);
    const [step] = advice.cards()[0].steps();
    expect(step.price.text()).toBe('2.55');
    step.price.type('8.50');
    expect(step.price.problem()).toBe('Enter $0 to $8.49.');
    step.price.type('2.5');
    expect(cardsInWords(answer(advice))['Least change']).toEqual([
      'Bring lunch from home 3 days a week (about $2.50 each).',
    ]);
    advice.cards()[0].add();
    expect(advice.state().prices.items.filter(({ name }) => name === 'Packed lunch').length).toBe(
      1,
    );
  });

  it('offers both levers on a first visit', () => {
    // The example saves $51.75 a month, of the $83.34 that is needed.
    expect(leversOf(answered())).toEqual([
      'With “Proposed change”, you get there on Oct 25, 2027.',
      'With “Proposed change”, another $31.59 a month meets the deadline.',
    ]);
  });

  it('adds the gentler change along with its later deadline', () => {
    const advice = answered(LIFELIKE_PLANS.commuter);
    advice.levers()[0].pull();
    const { goal, scenarios } = advice.state();
    // $1,200 at $69.57 a month takes 17.25 months.
    expect([goal.deadline, scenarios.map(({ name }) => name)]).toEqual([
      '2028-06-12',
      ['Take longer'],
    ]);
  });

  it('is honest when every habit is kept', () => {
    const plan = { ...firstVisit(), scenarios: [] };
    plan.habits[0].attachment = 'keep';
    const advice = answered(plan);
    expect(advice.cards()).toEqual([]);
    expect(advice.summary()).toContain('marked Keep');
    expect(leversOf(advice)).toEqual([
      'With your habits as they are, another $83.34 a month meets the deadline.',
    ]);
  });

  it('says so when no deadline within the limit would do', () => {
    const advice = answered(withGoal(firstVisit(), { amount: 9436 * 601 }));
    expect(leversOf(advice)[0]).toBe('A later deadline alone would not be enough.');
  });

  it('asks for a new deadline, or a single amount, once the deadline has passed', () => {
    const advice = answered(realLife('short after the deadline'));
    expect(advice.summary()).toContain('has passed');
    expect(leversOf(advice)).toEqual([
      jasmine.stringContaining('Sep 19, 2027'),
      jasmine.stringContaining('$150.00'),
    ]);
  });
});
