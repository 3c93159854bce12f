import { writeFileSync } from 'node:fs';
import { description } from '../package.json';
import type { AppFile } from '../src/offline/app-files';
import { bundle } from './bundle';
import { icon } from './icon';

const PAGE_COLOUR = '#f6f1e9';

const listed = (src: AppFile, size: number, purpose = 'any'): object => ({
  src,
  sizes: `${size}x${size}`,
  type: 'image/png',
  purpose,
});

/** Every address is relative, so that the folder can be hosted at any path. */
const MANIFEST = {
  name: 'Savings Goal Simulator',
  short_name: 'Savings goal',
  description,
  lang: 'en',
  start_url: './index.html',
  scope: './',
  display: 'standalone',
  background_color: PAGE_COLOUR,
  theme_color: PAGE_COLOUR,
  icons: [
    listed('icon-192.png', 192),
    listed('icon-512.png', 512),
    listed('icon-maskable.png', 512, 'maskable'),
  ],
};

/** Writes the files with which the page can be installed, opened with no network, and read PDFs. */
export async function writeAppFiles(folder: string, pdfReader: string): Promise<void> {
  const files: Record<AppFile, string | Buffer> = {
    'manifest.webmanifest': JSON.stringify(MANIFEST, null, 2),
    'service-worker.js': (await bundle('src/offline/service-worker.ts')).text,
    'pdf-reader.js': pdfReader,
    'icon-192.png': icon(192),
    'icon-512.png': icon(512),
    'icon-maskable.png': icon(512, { isMaskable: true }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(`${folder}/${name}`, content);
}
