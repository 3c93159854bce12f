import { PDF_READER, PDF_READER_HASH, PDF_READER_SOURCE } from '../offline/pdf-reader-file';

let loading: Promise<Blob | undefined> | undefined;

/** A script element is the one way to read a file beside the page that works from disk everywhere. */
function runScript(): Promise<Blob | undefined> {
  const script = Object.assign(document.createElement('script'), { src: PDF_READER });
  // Browsers refuse to check the hash of a file on disk.
  if (location.protocol !== 'file:') {
    script.integrity =
      document.querySelector<HTMLMetaElement>(`meta[name=${PDF_READER_HASH}]`)?.content ?? '';
  }
  return new Promise((resolve) => {
    script.onload = script.onerror = () => {
      const source: unknown = Reflect.get(self, PDF_READER_SOURCE);
      Reflect.deleteProperty(self, PDF_READER_SOURCE);
      script.remove();
      resolve(typeof source === 'string' ? new Blob([source]) : undefined);
    };
    document.head.append(script);
  });
}

/** On a first visit the service worker may start too late to see the file, and keep it for offline. */
function showToServiceWorker(): void {
  try {
    const { serviceWorker } = navigator;
    if (serviceWorker.controller) return;
    serviceWorker.addEventListener('controllerchange', () => void runScript(), { once: true });
  } catch {
    // There is none from disk, or under a strict setting.
  }
}

/** The PDF library's code, to go ahead of a worker's. If it is missing, the next call tries again. */
export async function loadPdfReader(): Promise<Blob | undefined> {
  if (!loading) showToServiceWorker();
  const source = await (loading ??= runScript());
  if (!source) loading = undefined;
  return source;
}
