import { PDF_READER } from './pdf-reader-file';

/** What the build writes beside the page, with each file's media type. */
export const APP_FILES = {
  'manifest.webmanifest': 'application/manifest+json',
  'service-worker.js': 'text/javascript; charset=utf-8',
  [PDF_READER]: 'text/javascript; charset=utf-8',
  'icon-192.png': 'image/png',
  'icon-512.png': 'image/png',
  'icon-maskable.png': 'image/png',
};

export type AppFile = keyof typeof APP_FILES;

/** The service worker's answer to a page that asks whether it is there. */
export const WORKER_GREETING = 'savings-goal-simulator';

/** The id of the page's last element. A copy that lacks it is another page, or was cut short. */
export const PAGE_END = 'savings-goal-page-end';
