import say from '#messages/page';
import makingTitleView from '#views/making-title';
import mastheadView from '#views/masthead';
import savingsForecastView from '#views/savings-forecast';
import todayAnswerView from '#views/today-answer';
import { sayAnswered } from '../offline/answer-first';
import { writeFirstAnswer } from './first-answer';
import { speech } from './page-language';
import { placeViews } from './place-views';

/** A device that works out the answer sooner has the whole page up in a blink. */
const SLOW_ANSWER_MS = 60;

function nextPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

/** Resolves once the parser is past an element, so that all of its text is there. */
function parsed(id: string): Promise<void> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!document.getElementById(id)?.nextElementSibling) return;
      observer.disconnect();
      resolve();
    };
    const observer = new MutationObserver(check);
    observer.observe(document.body, { childList: true });
    check();
  });
}

/** A stage arrives as inert text, which the browser skips on its way to a paint. */
function run(id: string): void {
  const text = document.getElementById(id)?.textContent;
  document.head.append(Object.assign(document.createElement('script'), { text }));
}

function speakUp(): void {
  document.title = say.title();
  document.querySelector('meta[name=description]')?.setAttribute('content', say.description());
}

async function start(): Promise<void> {
  const wholePage = new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
  const firstMessages = `first-answer-${speech.language}`;
  document.documentElement.lang = speech.language;
  if (!document.getElementById(firstMessages)) {
    // Only English lies ahead of this script, and its title must not show in the meantime.
    document.title = '';
    await parsed(firstMessages);
  }
  const began = performance.now();
  run(firstMessages);
  speakUp();
  placeViews(mastheadView, todayAnswerView, makingTitleView, savingsForecastView);
  writeFirstAnswer();
  sayAnswered();
  // Only a slow device lets a paint delay the app past the page's `load`. A hidden tab never paints.
  const isSlow = performance.now() - began > SLOW_ANSWER_MS && !document.hidden;
  const pause = (): Promise<unknown> => Promise.race([nextPaint(), ...(isSlow ? [] : [wholePage])]);

  for (const stage of ['first-screen-source', 'rest-of-page-source']) {
    // A stage's messages follow it.
    const messages = `${stage}-${speech.language}`;
    await Promise.all([parsed(messages), pause()]);
    run(messages);
    run(stage);
  }
}

// In a browser that is too old, `too-old.js` has put one sentence in its place.
if (document.querySelector('main')) void start();
