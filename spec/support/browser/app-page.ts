import { readFileSync } from 'node:fs';

const PATIENCE_MS = 10_000;

/** Reads again until the value is the expected one, since some results arrive from a worker. */
export async function eventually(read, expected) {
  const deadline = Date.now() + PATIENCE_MS;
  let value = await read();
  while (!matches(value, expected) && Date.now() < deadline) {
    await new Promise((resolve) => setTimeout(resolve, 25));
    value = await read();
  }
  if (expected instanceof RegExp) expect(value).toMatch(expected);
  else expect(value).toEqual(expected);
}

const matches = (value, expected) =>
  expected instanceof RegExp
    ? expected.test(value)
    : JSON.stringify(value) === JSON.stringify(expected);

/** "-$1,234.50" as -123450. */
export const cents = (text) => Number(text.replace(/[^\d-]/g, ''));

/** The page, through the names of its contract and the names that views give their parts. */
export class AppPage {
  constructor(page) {
    this.page = page;
    this.goal = page.locator('#savings-goal-view');
    this.habits = page.locator('#consumption-scenarios-view');
    this.pricing = page.locator('#coffee-pricing-view');
    this.forecast = page.locator('#savings-forecast-view');
    this.advice = page.locator('#advice-view');
    this.progress = page.locator('#progress-view');
    this.today = page.locator('#today-view');
    this.statement = page.locator('#statement-view');
    this.ways = page.locator('#ways-view');
    this.plans = page.locator('#plans-view');
  }

  ref = (name, scope = this.page) => scope.locator(`[data-ref="${name}"]`);
  /** A habit's row, by its position. */
  habit = (at) => this.habits.locator('li[data-habit]').nth(at);
  now = (at) => this.habit(at).locator('[data-scenario=current]');
  change = (at) => this.ref('way', this.habit(at));
  slider = (at) => this.habit(at).locator('[name=how-often]');
  way = (at) => this.ways.locator('[data-way]').nth(at);
  /** Waits for motion to end. What has been folded away never hears that its own has. */
  still = () =>
    this.page.waitForFunction(
      () => !document.getAnimations().some(({ effect }) => effect.target.checkVisibility()),
    );
  undo = () => this.ref('undo').click();
  advised = () =>
    this.page.locator('#advice-view [aria-busy=false]').waitFor({ state: 'attached' });
  input = (name) => this.page.locator(`[name="${name}"]`);
  price = (key) => this.page.locator(`[data-price="${key}"]`);
  action = (name) => this.page.locator(`[data-action="${name}"]`);
  press = (name, scope = this.page) => scope.getByRole('button', { name, exact: true }).click();
  pick = (scope, name) => scope.getByRole('radio', { name, exact: true }).check();
  type = (scope, label, text) => scope.getByLabel(label, { exact: true }).fill(text);
  verdict = () => this.ref('verdict', this.forecast).textContent();
  toast = () => this.page.locator('.toast p').textContent();
  alerts = async () => (await this.page.getByRole('alert').allInnerTexts()).join('\n');
  planNames = () => this.ref('switcher').locator('option').allTextContents();
  stored = () => this.page.evaluate(() => localStorage.getItem('jStorage'));

  /** A field of the price list, which starts folded. */
  async listedPrice(key) {
    await this.unfold(this.pricing);
    return this.price(key);
  }

  setPrice = async (key, text) => (await this.listedPrice(key)).fill(text);

  async enter(name, text) {
    await this.input(name).fill(text);
    await this.input(name).press('Enter');
  }

  /** Comes back to the page on another day. */
  async visitOn(date) {
    await this.page.clock.setSystemTime(new Date(`${date}T12:00:00Z`));
    await this.page.reload();
  }

  /** A date figure gives its machine-readable date, and a status its code. */
  figure(name, scenario) {
    const scope =
      scenario === undefined ? this.page : this.forecast.locator(`[data-scenario="${scenario}"]`);
    const [figure, goal] = name.split('/');
    return scope
      .locator(`[data-figure="${figure}"]${goal ? `[data-goal="${goal}"]` : ''}`)
      .evaluate(
        (element) =>
          element.dataset.status ?? element.querySelector('time')?.dateTime ?? element.textContent,
      );
  }

  async problemOf(input) {
    if ((await input.getAttribute('aria-invalid')) !== 'true') return '';
    return this.page.locator(`#${await input.getAttribute('aria-describedby')}`).innerText();
  }

  /** Opens the first fold in a part of the page. */
  async unfold(scope) {
    const summary = scope.locator('summary').first();
    if (!(await summary.evaluate(({ parentElement }) => parentElement.open))) await summary.click();
  }

  /** Presses a button that shows something, unless that is on show. */
  async expand(name, scope = this.page) {
    const button = this.ref(name, scope);
    if ((await button.getAttribute('aria-expanded')) !== 'true') await button.click();
  }

  /** While a way is followed, making the plan is folded away. */
  unfoldMaking = () => this.unfold(this.page.locator('#making-view'));

  /** A control of the Plans menu, which is opened for it. */
  async inMenu(name) {
    await this.unfold(this.plans);
    return this.plans.locator(`[data-ref="${name}"], [data-action="${name}"]`);
  }

  useMenu = async (name) => (await this.inMenu(name)).click();

  /** A habit as it is now, with every field on show. */
  async everyDetail(at) {
    await this.expand('toggle', this.now(at));
    await this.ref('more', this.now(at)).click();
    return this.now(at);
  }

  /** The full editor of what the selected way does to a habit. */
  async fullEditor(at) {
    await this.expand('toggle', this.now(at));
    await this.expand('showFullEditor', this.habit(at));
    return this.change(at);
  }

  async wayField(name) {
    await this.expand('showOptions', this.habits);
    return this.ref(name, this.ref('options', this.habits));
  }

  async checkIn(date, balance) {
    await this.unfold(this.progress);
    await this.ref('date', this.progress).fill(date);
    await this.ref('balance', this.progress).fill(balance);
    await this.ref('submit', this.progress).click();
  }

  chooseFile(content, name = 'plan.json', input = 'plan-file') {
    return this.input(input).setInputFiles({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(content),
    });
  }

  async openPlan(plan) {
    const before = (await this.planNames()).length;
    await this.chooseFile(JSON.stringify(plan));
    await eventually(async () => (await this.planNames()).length, before + 1);
  }

  async drop(target, name, text) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await target.dispatchEvent('drop', { dataTransfer });
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return readFileSync(await download.path(), 'utf8');
  }

  exportedPlan = async () => JSON.parse(await this.download(await this.inMenu('export-plan')));

  async shareLink() {
    await this.action('share').click();
    await this.input('share-link').waitFor();
    return this.input('share-link').inputValue();
  }

  /** The name by which a view knows the control that has the focus. */
  focusedName = () =>
    this.page.evaluate(() => {
      const { dataset, name, tagName } = document.activeElement;
      return dataset.ref ?? dataset.action ?? name ?? tagName;
    });

  focused = () =>
    this.page.evaluate(() => {
      const element = document.activeElement;
      return (element.ariaLabel ?? (element.labels?.[0] ?? element).textContent).trim();
    });
}
