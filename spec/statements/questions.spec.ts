import { moneyFormat } from '../../src/format/money-format';
import { readStatements } from '../../src/statements/read-statements';
import { dollars, fileOf, read, readChoosing, sampleBytes, totals } from './reading';

const dates = ({ sample }) => sample.map(({ date }) => date);

describe('a file that does not settle something', () => {
  const earlyDays = ['Date,Text,Amount', '03/08/2026,KIOSK,-4.75', '04/08/2026,KIOSK,-5.50'];

  it('asks for the date order when every day is 12 or less, and counts nothing until then', () => {
    const report = read(earlyDays);
    expect(report.question.text).toMatch(/order of day and month.*03\/08\/2026/);
    expect([report.payments, report.period]).toEqual([0, null]);
    expect(dates(readChoosing(earlyDays, 'dateOrder', /Day/))).toEqual([
      '2026-08-03',
      '2026-08-04',
    ]);
    expect(dates(readChoosing(earlyDays, 'dateOrder', /Month/))).toEqual([
      '2026-03-08',
      '2026-04-08',
    ]);
  });

  it('shows a row as each answer would read it, and offers no answer that is ruled out', () => {
    const { example, options } = read(earlyDays).question;
    expect(example).toBe('Line 2: 03/08/2026 · KIOSK · -4.75');
    expect(options.map(({ label }) => label)).toEqual([
      'Day first: $4.75 spent on 3 August 2026',
      'Month first: $4.75 spent on 8 March 2026',
    ]);
  });

  it('lets a title, or the only order in which the rows run, settle the dates', () => {
    expect(dates(read(['From 08/01/2026 to 08/31/2026', ...earlyDays]))[0]).toBe('2026-03-08');
    const running = ['10/03', '11/03', '12/03', '01/04', '02/04'].map(
      (day) => `${day}/2026,KIOSK,-1.00`,
    );
    expect(dates(read(running))[0]).toBe('2026-03-10');
  });

  it('lets the currency say how many decimals are likely', () => {
    const lines = (amount) => ['Date;Text;Amount', `2026-08-13;KIOSK;${amount}`];
    expect(read(lines('-1,250'), {}, moneyFormat('en', 'KWD')).spent).toBe(1250);
    expect(read(lines('-1.250 JOD')).spent).toBe(125);
    expect(read(lines('-1.255')).spent).toBe(125500);
  });

  it('lets one late day settle the whole column', () => {
    expect(dates(read([...earlyDays, '04/13/2026,KIOSK,-4.75']))[0]).toBe('2026-03-08');
  });

  it('asks when its dates contradict each other', () => {
    const mixed = [...earlyDays, '13/08/2026,KIOSK,-1.00', '08/14/2026,KIOSK,-1.00'];
    expect(read(mixed).question.setting).toBe('dateOrder');
  });

  it('asks which of two columns is the amount', () => {
    const lines = ['Date,Text,A,B', '2026-08-13,KIOSK,-4.75,-4.10', '2026-08-14,KIOSK,-5.50,-4.90'];
    expect(read(lines).question.text).toContain('Both “A” and “B” could be the amount');
    expect(readChoosing(lines, 'amount', /^B$/).spent).toBe(900);
  });

  it('asks for the decimal mark when every amount reads both ways', () => {
    const lines = ['Date;Text;Amount', '2026-08-13;KIOSK;-1.450', '2026-08-14;KIOSK;-2.300'];
    expect(read(lines).question.text).toContain('-1.450 can be read in two ways');
    expect(readChoosing(lines, 'decimalMark', /Comma/).spent).toBe(375000);
    expect(readChoosing(lines, 'decimalMark', /Point/).spent).toBe(375);
  });

  it('asks for the sign when money in may be the commoner', () => {
    const sales = [14, 15, 16, 17].map((day) => `2026-08-${day},STALL,20.00`);
    const lines = ['Date,Text,Amount', '2026-08-13,KIOSK,-4.75', ...sales];
    expect(read(lines).question.setting).toBe('sign');
    expect(totals(readChoosing(lines, 'sign', /Negative/))).toEqual([1, 475]);
  });

  it('asks for the encoding of another script, showing each reading', () => {
    const bytes = Buffer.from('20260813;\xca\xee\xf4\xe5;-4,75', 'latin1');
    expect(read(bytes).question.setting).toBe('encoding');
    expect(readChoosing(bytes, 'encoding', /Кофе/).sample[0].description).toBe('Кофе');
  });

  it('asks one question at a time', () => {
    const lines = ['Date;Text;Amount', '03/08/2026;KIOSK;-1.450'];
    expect(read(lines).question.setting).toBe('dateOrder');
    expect(read(lines, { dateOrder: 'dmy' }).question.setting).toBe('decimalMark');
    expect(read(lines, { dateOrder: 'dmy', decimalMark: ',' }).spent).toBe(145000);
  });
});

describe('an earlier answer', () => {
  const month = (header, ...days) => [header, ...days.map((day) => `${day}/2026,KIOSK,-4.75`)];
  const { layout } = read(month('Date,Text,Amount', '03/08'));
  const readKnowing = (lines) =>
    readStatements([{ ...fileOf(lines), answers: { [layout]: { dateOrder: 'dmy' } } }], dollars)
      .files[0];

  it('serves for the next export of the same layout, and is said to', () => {
    const report = readKnowing(month('Date,Text,Amount', '01/09', '02/09'));
    expect(dates(report)).toEqual(['2026-09-01', '2026-09-02']);
    expect(report.remembered).toEqual(['dateOrder']);
  });

  it('does not serve for another layout, or overrule what a file shows', () => {
    expect(readKnowing(month('Date,Payee,Amount', '01/09')).question.setting).toBe('dateOrder');
    expect(dates(readKnowing(month('Date,Text,Amount', '01/09', '01/13')))[0]).toBe('2026-01-09');
  });
});

describe('a guess', () => {
  const german = sampleBytes('german-with-pending.csv');
  const card = sampleBytes('signed-amounts.csv');

  it('is shown for each thing that was worked out', () => {
    const shown = read(german).settings.map(({ id, value, options }) => [
      id,
      options.find((option) => option.value === value).label,
    ]);
    expect(Object.fromEntries(shown)).toEqual({
      encoding: 'utf-8',
      separator: 'Semicolon',
      header: jasmine.stringContaining('Line 5: Buchungsdatum'),
      dateOrder: 'Day first',
      date: 'Buchungsdatum',
      amount: 'Betrag (€)',
      description: 'Zahlungsempfänger*in',
      status: 'As “Status” says',
      decimalMark: 'Comma: 1.234,56',
      sign: 'Negative amounts',
    });
  });

  it('can be corrected', () => {
    expect(readChoosing(card, 'date', /Post Date/).sample[0].date).toBe('2026-11-02');
    expect(readChoosing(card, 'description', /Type/).sample[0].description).toBe('Sale');
    expect(readChoosing(card, 'encoding', /1252/).sample[0].description).toMatch(/^CAFÃ/);
    expect(readChoosing(card, 'header', /Line 2:/).payments).toBe(105);
    expect(totals(readChoosing(card, 'sign', /Positive/))).toEqual([3, 3 * 287050]);
    expect(readChoosing(german, 'status', /No rows/).spent).toBe(562494 + 475);
  });

  it('can be put back after any wrong correction', () => {
    for (const { id, options } of read(german).settings) {
      for (const { value } of options) {
        expect(read(german, { [id]: value }).settings).toContain(
          jasmine.objectContaining({ id, value }),
        );
      }
    }
  });

  it('stands when the correction is none of its options', () => {
    expect(read(card, { amount: '99', encoding: 'unknown' }).spent).toBe(562494);
  });
});
