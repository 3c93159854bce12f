import { StatementViewModel } from '../../src/view-models/statement/statement-view-model';
import { readChosenFiles } from '../statements/reading';
import { alone } from '../support/panels';

async function withExample() {
  const [statement, told] = alone(StatementViewModel);
  statement.openExample();
  await readChosenFiles(statement);
  const row = (name) => statement.list.rows().find((row) => row.merchant().name.includes(name));
  return { statement, told, row };
}

describe('The statement view model', () => {
  it('ticks habits but not rent, and replaces the example habit', async () => {
    const { statement, told, row } = await withExample();
    expect([row('Juniper').isTicked(), row('Rent').isTicked()]).toEqual([true, false]);
    expect(['Juniper', 'Café', 'Noodle'].map((name) => row(name).group.text())).toEqual([
      'Coffee',
      'Coffee',
      '',
    ]);
    statement.addTicked();
    expect(told.undoMessages).toEqual(['Added 4 habits.']);
    expect(statement.state().habits.map(({ item }) => item)).not.toContain('latte');
  });

  it('keeps the example if asked, and a given name on a later import', async () => {
    const { statement, row } = await withExample();
    statement.list.replacesExample(false);
    row('Juniper').name.type('Morning coffee');
    statement.addTicked();
    statement.openExample();
    expect(statement.list.rows()).toEqual([]);
    await readChosenFiles(statement);
    expect([statement.list.addLabel(), row('Juniper').name.text()]).toEqual([
      'Update 4 habits',
      'Morning coffee',
    ]);
    statement.addTicked();
    expect(statement.state().habits.length).toBe(5);
  });

  it('drops the example for a real file, and says when a file repeats another', async () => {
    const { statement } = await withExample();
    const csv = 'Date,Payee,Amount\n2026-12-20,Tea,-3.00\n2026-12-21,Tea,-3.50';
    statement.include([new File([csv], 'a.csv')]);
    statement.include([new File([csv], 'b.csv')]);
    await readChosenFiles(statement);
    expect(statement.report().spent).toBe(650);
    expect(statement.fileRows().map((file) => file.summary())).toEqual([
      'How a.csv was read: 2 payments, 0 rows left out',
      'How b.csv was read: 0 payments, 2 rows left out (2 already in another file)',
    ]);
  });

  it('adds nothing while a name is bad or nothing is ticked', async () => {
    const { statement, told, row } = await withExample();
    row('Juniper').name.type('');
    statement.addTicked();
    expect(statement.problem()).toContain('name');
    for (const merchant of statement.list.rows()) merchant.tick(false);
    statement.addTicked();
    expect([statement.problem(), told.undoMessages]).toEqual([
      'Tick at least one to add it as a habit.',
      [],
    ]);
  });
});
