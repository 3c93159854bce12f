import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { APP_FILES } from '../../src/offline/app-files';
import { eventually } from '../support/browser/app-page';
import { useApp } from '../support/browser/use-app';
import { threeHabits } from '../support/plans';

const built = () => readFileSync('dist/index.html', 'utf8');
const controlled = (app) => app.page.waitForFunction(() => navigator.serviceWorker.controller);
const cachedPage = (app) => () =>
  app.page.evaluate(async () => (await caches.match('index.html')).text());

describe('In a browser, on a static host under a folder, the page', () => {
  const open = useApp();
  let server;
  let host;

  beforeEach(async () => {
    host = { page: built(), status: 200, hasOtherFiles: true, asked: [] };
    server = createServer(({ url }, response) => {
      const name = url.replace('/apps/save/', '');
      host.asked.push(name);
      if (host.isHanging) return;
      if (name === 'index.html') return response.writeHead(308, { Location: './' }).end();
      if (!name)
        return response.writeHead(host.status, { 'Content-Type': 'text/html' }).end(host.page);
      if (!host.hasOtherFiles || !existsSync(`dist/${name}`)) return response.writeHead(404).end();
      response
        .writeHead(200, { 'Content-Type': APP_FILES[name] })
        .end(readFileSync(`dist/${name}`));
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    host.url = `http://127.0.0.1:${server.address().port}/apps/save/`;
  });
  const stopHost = () => server.close().closeAllConnections();
  afterEach(stopHost);

  it('can be installed, with icons of the sizes that it states', async () => {
    const app = await open({ url: host.url });
    await controlled(app);
    const session = await app.page.context().newCDPSession(app.page);
    const { errors, data } = await session.send('Page.getAppManifest');
    const { icons, display } = JSON.parse(data);
    expect([errors, display]).toEqual([[], 'standalone']);
    for (const { src, sizes } of icons) {
      const drawn = await app.page.evaluate(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        return `${image.width}x${image.height}`;
      }, src);
      expect(drawn).toBe(sizes);
    }
  });

  it('opens its plan while the network hangs, and with none', async () => {
    const app = await open({ url: host.url });
    await app.input('goal-months').fill('7');
    await controlled(app);
    host.isHanging = true;
    await app.page.reload();
    expect(await app.figure('target-per-month')).toBe('$71.43');
    stopHost();
    await app.page.goto(`${host.url}index.html?from=home`);
    expect(await app.figure('target-per-month')).toBe('$71.43');
  });

  it('gets a new release for the next visit, and leaves this one alone', async () => {
    const app = await open({ url: host.url });
    await controlled(app);
    host.page = built().replace('<body', '<body id="new"');
    const isNew = () => app.page.evaluate(() => document.body.id === 'new');
    await app.page.reload();
    await app.input('goal-name').fill('Pia');
    await eventually(async () => (await cachedPage(app)()).includes('<body id="new"'), true);
    await app.page.keyboard.type('no');
    expect([await isNew(), await app.input('goal-name').inputValue()]).toEqual([false, 'Piano']);
    await app.page.reload();
    expect(await isNew()).toBeTrue();
  });

  it('is not replaced by an error page or a network’s sign-in page', async () => {
    const app = await open({ url: host.url });
    await controlled(app);
    for (const status of [200, 503, 200]) {
      Object.assign(host, { status, page: '<h1>Sign in</h1>', asked: [] });
      await app.page.reload();
      await eventually(() => host.asked.includes(''), true);
      expect(await app.figure('target-per-month')).toBe('$83.34');
    }
  });

  it('is not replaced by a copy that was cut short', async () => {
    const app = await open({ url: host.url });
    await controlled(app);
    for (const share of [0.5, 0.9, 0.9]) {
      Object.assign(host, { page: built().slice(0, share * built().length), asked: [] });
      await app.page.reload();
      await eventually(() => host.asked.includes(''), true);
    }
    expect(await cachedPage(app)()).toBe(built());
  });

  it('keeps a link from a newer version in the address, for a reload after the update', async () => {
    const link = deflateSync(JSON.stringify({ ...threeHabits(), version: 3 })).toString(
      'base64url',
    );
    const app = await open({ url: `${host.url}#plan=${link}` });
    await eventually(app.alerts, /newer version/);
    await app.page.reload();
    await eventually(app.alerts, /newer version/);
    expect(app.page.url()).toBe(`${host.url}#plan=${link}`);
  });

  it('makes links that keep its folder', async () => {
    const app = await open({ url: host.url });
    expect(await app.shareLink()).toContain(`${host.url}#plan=`);
  });

  it('is still taken for the app by a service worker that is already installed', () => {
    expect(built()).toContain('id="savings-goal-view"');
  });

  it('works by itself with no error, there or from disk, and offers no installing', async () => {
    host.hasOtherFiles = false;
    for (const url of [host.url, pathToFileURL('dist/index.html').href]) {
      const app = await open({ url });
      await app.action('try-advice').first().waitFor();
      await eventually(() => host.asked, ['', 'service-worker.js']);
      expect([await app.alerts(), await app.page.locator('link[rel=manifest]').count()]).toEqual([
        '',
        0,
      ]);
      expect(await (await app.inMenu('install')).isVisible()).toBeFalse();
    }
  });
});
