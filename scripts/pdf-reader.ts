import { readFileSync } from 'node:fs';
import { parse } from 'node-html-parser';
import type { HTMLElement } from 'node-html-parser';
import { PDF_READER_HASH, PDF_READER_SOURCE } from '../src/offline/pdf-reader-file';
import { bundle } from './bundle';
import { hashOf } from './page-languages';

const NOTICES = {
  unpdf: 'LICENSE',
  'pdf.js': 'dist/licenses/LICENSE_PDFJS',
  'Brotli, within pdf.js': 'dist/licenses/LICENSE_BROTLI',
};

/** The text of the file beside the page. It is all ASCII, so that no host's character set can spoil it. */
export async function pdfReader(): Promise<string> {
  const { text } = await bundle('src/background/pdf-library.ts');
  const notices = Object.entries(NOTICES).map(
    ([name, path]) =>
      `${name}: ${readFileSync(`node_modules/unpdf/${path}`, 'utf8').replace(/\s+/g, ' ')}`,
  );
  const script = `/*\n${notices.join('\n\n')}\n*/\nself.${PDF_READER_SOURCE}=${JSON.stringify(`${text}\n`)};\n`;
  return script.replace(
    /[^\n -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * On a host the policy allows the reader by its hash alone. A hash cannot be checked on disk, hence
 * `file:`, which no page on a host can load from.
 */
export function allowPdfReader(page: HTMLElement, reader: string): void {
  const policy = page.querySelector('meta[http-equiv]');
  if (!policy) throw new Error('The page has no policy');
  const hash = hashOf(reader);
  const allowed = policy.getAttribute('content') ?? '';
  policy.setAttribute('content', allowed.replace(/script-src[^;]*/, `$& ${hash} file:`));
  policy.after(parse(`<meta name="${PDF_READER_HASH}" content="${hash.slice(1, -1)}">`));
}
