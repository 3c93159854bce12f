import { WORKER_GREETING } from './app-files';
import type { AppFile } from './app-files';

const WORKER: AppFile = 'service-worker.js';
const LINKS: Record<string, AppFile> = {
  manifest: 'manifest.webmanifest',
  'apple-touch-icon': 'icon-maskable.png',
};

/** Every other way to ask for a file logs an error if the page was put on a host by itself. */
function isWorkerOnHost(): Promise<boolean> {
  const probe = new Worker(WORKER);
  return new Promise<boolean>((resolve) => {
    probe.onmessage = ({ data }) => resolve(data === WORKER_GREETING);
    probe.onerror = (event) => {
      event.preventDefault();
      resolve(false);
    };
  }).finally(() => probe.terminate());
}

/** Lets the page be installed and opened with no network. False where its other files are missing. */
export async function workOffline(): Promise<boolean> {
  try {
    const { serviceWorker } = navigator;
    const isOnHost = /^https?:.*\/(index\.html)?$/.test(location.origin + location.pathname);
    if (!serviceWorker || !isOnHost) return false;
    const isInstalled = serviceWorker.controller?.scriptURL === new URL(WORKER, location.href).href;
    if (!isInstalled && !(await isWorkerOnHost())) return false;
    for (const [rel, href] of Object.entries(LINKS)) {
      document.head.append(Object.assign(document.createElement('link'), { rel, href }));
    }
    if (!isInstalled) await serviceWorker.register(WORKER);
    return true;
  } catch {
    // A private window or a strict setting can refuse workers. The page does not need one.
    return false;
  }
}
