import { PDF_READER, PDF_READER_HASH } from './pdf-reader-file';

const ADDRESS = new URL(PDF_READER, location.href).href;
const HASH_IN_PAGE = new RegExp(`name="${PDF_READER_HASH}" content="([^"]+)"`);

export const isPdfReader = (url: string): boolean => url === ADDRESS;

const keyOf = (integrity: string): string => `${ADDRESS}?${encodeURIComponent(integrity)}`;

async function keptCopies(cache: Cache): Promise<Request[]> {
  return (await cache.keys()).filter(({ url }) => url.startsWith(ADDRESS));
}

/**
 * Gives the copy with the hash that a page asks for. The browser checks that hash as it fetches, so
 * a copy that is cut short, or is another release's, is never kept.
 */
export async function pdfReaderWith(integrity: string, cacheName: string): Promise<Response> {
  const cache = await caches.open(cacheName).catch(() => undefined);
  const kept = await cache?.match(keyOf(integrity));
  if (kept) return kept;
  const response = await fetch(ADDRESS, { cache: 'no-cache', integrity });
  if (!cache || !response.ok) return response;
  // One earlier copy stays, for a tab that still shows the release before.
  for (const request of (await keptCopies(cache)).slice(0, -1)) await cache.delete(request);
  await cache.put(keyOf(integrity), response.clone()).catch(() => undefined);
  return response;
}

/** Whoever has read a PDF gets the next release's reader along with its page. */
export async function renewPdfReader(page: string, cacheName: string): Promise<void> {
  const [, integrity] = HASH_IN_PAGE.exec(page) ?? [];
  const isInUse = (await keptCopies(await caches.open(cacheName))).length > 0;
  if (integrity && isInUse) await pdfReaderWith(integrity, cacheName);
}
