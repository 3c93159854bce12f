import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { Builder, By, until } from 'selenium-webdriver';

const PATIENCE_MS = 30_000;
const MISSING = 'WebKitGTK is missing. On Debian, .ci/install-webkit installs it.';

function miniBrowser() {
  const paths = readdirSync('/usr/lib').map(
    (folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`,
  );
  const path = paths.find(existsSync);
  if (!path) throw new Error(MISSING);
  return path;
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts WebKit's driver, and gives the means to open a browser with nothing stored, and to end it all. */
export async function startDriver() {
  const [binary, port] = [miniBrowser(), await freePort()];
  const address = `http://127.0.0.1:${port}`;
  const process = spawn('WebKitWebDriver', ['--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
  });
  await once(process, 'spawn');
  for (let waited = 0; !(await fetch(`${address}/status`).catch(() => null)); waited += 100) {
    if (waited > PATIENCE_MS) throw new Error('WebKitWebDriver did not answer.');
    await pause(100);
  }
  const capabilities = {
    browserName: 'MiniBrowser',
    'webkitgtk:browserOptions': { binary, args: ['--automation'] },
  };
  return {
    open: async () =>
      new WebKitPage(
        await new Builder().usingServer(address).withCapabilities(capabilities).build(),
      ),
    stop: () => process.kill(),
  };
}

/** The page, through the names of its contract. */
class WebKitPage {
  constructor(browser) {
    this.browser = browser;
  }

  find = (selector) =>
    this.browser.wait(until.elementLocated(By.css(selector)), PATIENCE_MS, selector);
  run = (script, ...args) => this.browser.executeScript(script, ...args);

  async visit(url) {
    await this.browser.get('about:blank');
    await this.browser.get(url);
    await this.find('html:not([data-starting])');
  }

  /** Brings a control to the middle, since the driver would leave it under the bar at the top. */
  async reach(selector) {
    const element = await this.find(selector);
    await this.run('arguments[0].scrollIntoView({ block: "center" })', element);
    return element;
  }

  press = async (selector) => (await this.reach(selector)).click();

  async type(name, ...keys) {
    const input = await this.reach(`[name=${name}]`);
    await this.run('arguments[0].focus(); arguments[0].select()', input);
    await this.browser
      .actions()
      .sendKeys(...keys)
      .perform();
  }

  /** A date figure gives its machine-readable date, and a status its code. */
  figure = async (name) =>
    this.run(
      'const [it] = arguments; return it.dataset.status ?? it.querySelector("time")?.dateTime ?? it.textContent',
      await this.find(`[data-figure=${name}]`),
    );
}
