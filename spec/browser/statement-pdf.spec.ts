import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { pdfOf } from '../../bench/write-pdf';
import { APP_FILES } from '../../src/offline/app-files';
import { pagesOf } from '../statements/pdf/pages';
import { cents, eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { fixturePath, readFixture } from '../support/plans';

const EXPECTED = readFixture('pdf/expected.json');
const [PLAIN, SECTIONS, LOCKED] = [0, 1, 8].map((at) => Object.keys(EXPECTED)[at]);
const choose = (app, ...names) =>
  app.input('statement-file').setInputFiles(names.map((name) => fixturePath(`pdf/${name}`)));
const spends = (app, spent) =>
  eventually(async () => cents(await app.figure('statement-spent')), spent);
const inPanel = (app, ref) => app.ref(ref, app.statement);
const controlled = (app) => app.page.waitForFunction(() => navigator.serviceWorker.controller);

describe('In a browser, a PDF statement', () => {
  const open = useApp();
  let server;
  let host;

  beforeEach(async () => {
    host = { asked: [], reader: readFileSync('dist/pdf-reader.js') };
    server = createServer(({ url }, response) => {
      const name = url.replace('/apps/save/', '') || 'index.html';
      host.asked.push(name);
      if (name === 'pdf-reader.js' && host.isHanging) return;
      const body = name === 'pdf-reader.js' ? host.reader : readFileSync(`dist/${name}`);
      response
        .writeHead(body ? 200 : 404, { 'Content-Type': APP_FILES[name] ?? 'text/html' })
        .end(body);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    host.url = `http://127.0.0.1:${server.address().port}/apps/save/`;
  });
  const stopHost = () => server.close().closeAllConnections();
  afterEach(stopHost);

  it('fetches its reader only when it is needed, joins another, and is then read offline', async () => {
    const app = await open({ url: host.url });
    await controlled(app);
    expect(host.asked).not.toContain('pdf-reader.js');
    await choose(app, PLAIN, SECTIONS);
    await spends(app, EXPECTED[PLAIN].spent + EXPECTED[SECTIONS].spent);
    expect(await inPanel(app, 'assurance').first().innerText()).toContain('matches');
    stopHost();
    await app.page.reload();
    await choose(app, SECTIONS);
    await spends(app, EXPECTED[SECTIONS].spent);
  });

  it('is read from disk', async () => {
    const app = await open({ url: pathToFileURL('dist/index.html').href });
    await choose(app, SECTIONS);
    await spends(app, EXPECTED[SECTIONS].spent);
  });

  it('names the reader if that is missing or cut short, and keeps no such copy', async () => {
    const whole = host.reader;
    const app = await open({ url: host.url });
    await controlled(app);
    // The browser logs each failure to load.
    app.page.removeAllListeners('console');
    for (const [name, reader] of [
      [PLAIN, undefined],
      [LOCKED, whole.subarray(0, 99_999)],
    ]) {
      host.reader = reader;
      await choose(app, name);
      await eventually(app.alerts, new RegExp(`${name}.*pdf-reader\\.js`));
    }
    host.reader = whole;
    await choose(app, SECTIONS);
    await spends(app, EXPECTED[SECTIONS].spent);
  });

  it('asks for its password until it is right, and stores none', async () => {
    const app = await open();
    await choose(app, LOCKED);
    await app.enter('statement-password', 'guess');
    await eventually(app.alerts, /does not open/);
    await app.enter('statement-password', EXPECTED[LOCKED].password);
    await spends(app, EXPECTED[LOCKED].spent);
    expect(await app.input('statement-password').count()).toBe(0);
    const stored = await app.page.evaluate(() =>
      JSON.stringify([localStorage, sessionStorage, location.href]),
    );
    expect(stored).not.toContain(EXPECTED[LOCKED].password);
  });

  it('can be cancelled, which keeps the files that were read before', async () => {
    host.isHanging = true;
    const app = await open({ url: host.url });
    await app.chooseFile('Date,Payee,Amount\n2026-03-14,Teasel,-3.00\n', 'a.csv', 'statement-file');
    await spends(app, 300);
    await inPanel(app, 'moreFiles').setInputFiles(fixturePath(`pdf/${PLAIN}`));
    await app.statement.getByRole('progressbar').waitFor();
    await inPanel(app, 'cancel').click();
    await app.statement.getByRole('progressbar').waitFor({ state: 'hidden' });
    expect([await inPanel(app, 'file').count(), await app.figure('statement-spent')]).toEqual([
      1,
      '$3.00',
    ]);
    app.page.removeAllListeners('console');
  });

  it('counts unproven rows only once they are confirmed, each time', async () => {
    const lines = [
      [
        [40, 'Date'],
        [130, 'Description'],
        [-550, 'Paid out'],
      ],
      ...['14', '15', '16'].map((day) => [
        [40, `${day} Mar 2026`],
        [130, 'TEASEL CAFE'],
        [-550, '4.10'],
      ]),
    ];
    const file = { name: 'march.pdf', mimeType: 'application/pdf', buffer: pdfOf(pagesOf(lines)) };
    const app = await open();
    await app.input('statement-file').setInputFiles(file);
    await eventually(app.alerts, /march\.pdf[^]*TEASEL CAFE[^]*\$12\.30/);
    expect(await app.figure('statement-spent')).not.toMatch(/\d/);
    await inPanel(app, 'confirm').click();
    await spends(app, 1230);
    await app.input('statement-file').setInputFiles(file);
    await inPanel(app, 'leaveOut').click();
    await inPanel(app, 'results').waitFor({ state: 'hidden' });
  });
});
