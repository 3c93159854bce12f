/** Where the part of the page that writes the answer ends. */
const LATER_STAGES = '<script type="text/plain" id="first-screen-source">';
const ANSWERED = 'savings-goal-simulator:answered';
const LONGEST_WAIT_MS = 1000;

const waiting: (() => void)[] = [];

/** In the page: asks the service worker for the rest. */
export function sayAnswered(): void {
  try {
    navigator.serviceWorker?.controller?.postMessage(ANSWERED);
  } catch {
    // A strict setting can refuse workers, and then none is waiting.
  }
}

/** In the service worker: resolves once a page has its answer, or has had time to. */
export function whenAnswered(): Promise<void> {
  return new Promise((resolve) => {
    waiting.push(resolve);
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
}

export function hearPage({ data }: { data: unknown }): void {
  if (data === ANSWERED) for (const resolve of waiting.splice(0)) resolve();
}

/** Given the whole page at once, a slow phone takes all of it in before it writes the answer. */
export async function inTwoParts(page: Response, answered: Promise<void>): Promise<Response> {
  const text = await page.text();
  const cut = text.indexOf(LATER_STAGES);
  const encoder = new TextEncoder();
  const body = new ReadableStream({
    async start(stream) {
      stream.enqueue(encoder.encode(text.slice(0, cut)));
      await answered;
      stream.enqueue(encoder.encode(text.slice(cut)));
      stream.close();
    },
  });
  return new Response(body, { headers: page.headers });
}
