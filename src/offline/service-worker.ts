import { hearPage, inTwoParts, whenAnswered } from './answer-first';
import { APP_FILES, PAGE_END, WORKER_GREETING } from './app-files';
import { isPdfReader, pdfReaderWith, renewPdfReader } from './keep-pdf-reader';

/** The few parts of a service worker's types that are used, as they clash with the page's types. */
interface WorkerEvent {
  request: Request;
  data: unknown;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
interface WorkerScope {
  registration?: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
}

const worker = self as unknown as WorkerScope;
const FOLDER = new URL('./', location.href).href;
const PAGE = `${FOLDER}index.html`;
const CACHE = `savings-goal:${FOLDER}`;
const BESIDE_PAGE = Object.keys(APP_FILES)
  .map((name) => FOLDER + name)
  .filter((url) => url !== location.href && !isPdfReader(url));

/** Fetches a file and keeps it. An error page, a network's sign-in page or a page cut short never replaces the app. */
async function refresh(url: string, key = url): Promise<void> {
  const response = await fetch(url, { cache: 'no-cache' });
  const body = await response.blob();
  const isGood = key === PAGE ? (await body.text()).includes(PAGE_END) : !response.redirected;
  if (!response.ok || !isGood) throw new Error(`${url} is not part of the app`);
  // A new response, because the browser refuses to show one that was redirected.
  const headers = { 'Content-Type': response.headers.get('Content-Type') ?? '' };
  await (await caches.open(CACHE)).put(key, new Response(body, { headers }));
  if (key === PAGE) await renewPdfReader(await body.text(), CACHE).catch(() => undefined);
}

/** Answers from the cache at once, and fetches the current release for the next visit. */
function answer(event: WorkerEvent, url: string, key: string): void {
  const cached = caches.match(key, { cacheName: CACHE }).catch(() => undefined);
  const answered = event.request.mode === 'navigate' && key === PAGE ? whenAnswered() : undefined;
  event.respondWith(
    cached.then((response) => {
      if (!response) return fetch(event.request);
      return answered ? inTwoParts(response, answered) : response;
    }),
  );
  const refreshed = Promise.all([cached, answered]).then(() => refresh(url, key));
  event.waitUntil(refreshed.catch(() => undefined));
}

function serve(): void {
  worker.addEventListener('install', (event) => {
    // Some hosts serve the page only by its name, and others only as the folder.
    const page = refresh(FOLDER, PAGE).catch(() => refresh(PAGE));
    event.waitUntil(
      Promise.all([page, Promise.allSettled(BESIDE_PAGE.map((url) => refresh(url)))]),
    );
    // An open page needs nothing more from the network, so a new worker can take over unnoticed.
    void worker.skipWaiting();
  });
  worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
  worker.addEventListener('message', hearPage);
  worker.addEventListener('fetch', (event) => {
    const [url = ''] = event.request.url.split(/[?#]/);
    if (event.request.method !== 'GET') return;
    if (url === FOLDER || url === PAGE) answer(event, url, PAGE);
    else if (BESIDE_PAGE.includes(url)) answer(event, url, url);
    else if (isPdfReader(url) && event.request.integrity) {
      event.respondWith(pdfReaderWith(event.request.integrity, CACHE));
    }
  });
}

// The page first runs this as an ordinary worker, to learn whether the host has it.
if (worker.registration) serve();
else postMessage(WORKER_GREETING);
