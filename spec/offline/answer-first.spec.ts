import { hearPage, inTwoParts, sayAnswered, whenAnswered } from '../../src/offline/answer-first';

const FIRST = '<p>Café, 5 €</p><script>answer()</script>';
const LATER = '<script type="text/plain" id="first-screen-source">app("é")</script>';

describe('A page from the service worker', () => {
  beforeEach(() => jasmine.clock().install());
  afterEach(() => jasmine.clock().uninstall());

  async function served() {
    const page = new Response(FIRST + LATER, { headers: { 'Content-Type': 'text/html' } });
    const response = await inTwoParts(page, whenAnswered());
    const reader = response.body.getReader();
    const next = async () => new TextDecoder().decode((await reader.read()).value);
    return { type: response.headers.get('Content-Type'), first: await next(), later: next() };
  }

  it('gives the later stages only once the page has its answer', async () => {
    const { type, first, later } = await served();
    expect([type, first]).toEqual(['text/html', FIRST]);
    hearPage({ data: 'something else' });
    await new Promise((resolve) => setImmediate(resolve));
    await expectAsync(later).toBePending();

    const controller = { postMessage: (data) => hearPage({ data }) };
    const before = Object.getOwnPropertyDescriptor(globalThis, 'navigator');
    const value = { serviceWorker: { controller } };
    Object.defineProperty(globalThis, 'navigator', { value, configurable: true });
    sayAnswered();
    if (before) Object.defineProperty(globalThis, 'navigator', before);
    else delete globalThis.navigator;
    expect(await later).toBe(LATER);
  });

  it('gives them after a second to a page that never says so', async () => {
    const { later } = await served();
    jasmine.clock().tick(1000);
    expect(await later).toBe(LATER);
  });
});
