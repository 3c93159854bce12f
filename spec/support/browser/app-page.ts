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

/** The page, through the names of its contract and the words that people read. */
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
    this.current = this.column('current');
  }

  column = (scenario) => this.habits.locator(`[data-scenario="${scenario}"]`);
  input = (name) => this.page.locator(`[name="${name}"]`);
  price = (key) => this.page.locator(`[data-price="${key}"]`);
  action = (name) => this.page.locator(`[data-action="${name}"]`);
  press = (name, scope = this.page) => scope.getByRole('button', { name, exact: true }).click();
  pick = (scope, name) => scope.getByRole('radio', { name, exact: true }).check();
  type = (scope, label, text) => scope.getByLabel(label, { exact: true }).fill(text);
  verdict = () => this.forecast.locator('.verdict').innerText();
  toast = () => this.page.locator('.toast p').textContent();
  alerts = async () => (await this.page.getByRole('alert').allInnerTexts()).join('\n');
  planNames = () => this.page.getByLabel('Open plan').locator('option').allTextContents();
  stored = () => this.page.evaluate(() => localStorage.getItem('jStorage'));

  /** A field of the price list, which starts folded. */
  async listedPrice(key) {
    await this.unfold(this.pricing, 'Price list');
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

  async unfold(scope, words) {
    const summary = scope.locator('summary', { hasText: words }).first();
    if (!(await summary.evaluate(({ parentElement }) => parentElement.open))) await summary.click();
  }

  /** The row that holds some words, with its controls open. */
  async row(column, words) {
    const rows = column.locator('li.habit');
    const summaries = await rows.locator('.habit-summary').allTextContents();
    const row = rows.nth(summaries.findIndex((summary) => summary.includes(words)));
    const toggle = row.locator('.habit-summary');
    if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
    return row;
  }

  async addHabit(name, price) {
    await this.press('Use fields instead');
    await this.type(this.current, 'Name', name);
    const form = this.current.getByRole('form', { name: 'New habit' });
    await this.type(form, 'Price', price);
    await this.pick(form, 'Mon-Fri');
    await this.press('Add habit');
    return this.row(this.current, name);
  }

  async checkIn(date, balance) {
    await this.unfold(this.progress, 'Check-ins');
    await this.type(this.progress, 'Date', date);
    await this.type(this.progress, 'Real balance', balance);
    await this.press('Check in', this.progress);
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

  exportedPlan = async () => JSON.parse(await this.download(this.action('export-plan')));

  async shareLink() {
    await this.action('share').click();
    await this.input('share-link').waitFor();
    return this.input('share-link').inputValue();
  }

  focused = () =>
    this.page.evaluate(() => {
      const element = document.activeElement;
      return (element.ariaLabel ?? (element.labels?.[0] ?? element).textContent).trim();
    });
}
