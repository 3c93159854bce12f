import { transformSync } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse } from 'node-html-parser';
import type { HTMLElement } from 'node-html-parser';
import { text as escaped } from '../src/start/markup';
import type { Catalogue } from './generate/catalogue';
import { messageFunction } from './generate/messages';

type Wanted = (part: string, key: string) => boolean;

export function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

/** What `src/start/page-messages.ts` reads. */
function scriptOf(language: string, catalogue: Catalogue, isWanted: Wanted): string {
  const parts = Object.entries(catalogue).flatMap(([part, messages]) => {
    const wanted = Object.entries(messages).filter(([key]) => isWanted(part, key));
    return wanted.length ? [[part, Object.fromEntries(wanted)]] : [];
  });
  const loader = messageFunction(language, Object.fromEntries(parts));
  const source = `(self.messageScripts ??= []).push(${loader})`;
  return transformSync(source, { minify: true, charset: 'utf8' }).code.trim();
}

/**
 * Adds languages to the built page as inert text, so that only the spoken one is ever compiled.
 * The first answer has only the messages that its script names: English, which must be listed first,
 * ahead of it and the others just after. A later stage is followed by the rest of the parts that it
 * imports, and the last also by the workers'.
 */
export function addLanguages(page: HTMLElement, catalogues: Record<string, Catalogue>): void {
  const [start, firstScreen, rest] = [
    'first-answer',
    'first-screen-source',
    'rest-of-page-source',
  ].map((id) => page.getElementById(id));
  const policy = page.querySelector('meta[http-equiv]');
  if (!start || !firstScreen || !rest || !policy) throw new Error('The page is not built');
  const [startCode, firstScreenCode] = [start.rawText, firstScreen.rawText];
  const imports = (code: string, part: string): boolean => code.includes(`"messages/${part}"`);
  const startWords = new Set(startCode.match(/\w+/g));
  const stageOf = (part: string, key: string): HTMLElement => {
    if (!imports(startCode, part)) return imports(firstScreenCode, part) ? firstScreen : rest;
    return startWords.has(key) ? start : firstScreen;
  };

  const hashes: string[] = [];
  for (const stage of [start, firstScreen, rest]) {
    const tags = Object.entries(catalogues).map(([language, catalogue]) => {
      const text = scriptOf(language, catalogue, (part, key) => stageOf(part, key) === stage);
      hashes.push(hashOf(text));
      return `<script type="text/plain" id="${stage.id}-${language}" lang="${language}">${text}</script>`;
    });
    if (stage === start && 'en' in catalogues) start.before(parse(tags.shift() ?? ''));
    // The page knows that a script is whole once an element follows it.
    stage.after(parse(`${tags.join('')}<i hidden></i>`));
  }
  const names = Object.entries(catalogues).map(
    ([language, { page }]) =>
      `<meta name="catalogue" lang="${language}" content="${escaped(page?.languageName ?? '')}">`,
  );
  policy.after(parse(names.join('')));
  const tooOld = transformSync(readFileSync('src/start/too-old.js', 'utf8'), {
    minify: true,
    target: 'es5',
  }).code.trim();
  const sentences = Object.entries(catalogues).map(
    ([language, { page }]) => ` data-${language}="${escaped(page?.tooOld ?? '')}"`,
  );
  start.before(parse(`<script id="too-old"${sentences.join('')}>${tooOld}</script>`));
  hashes.push(hashOf(tooOld));
  const allowed = policy.getAttribute('content') ?? '';
  policy.setAttribute('content', allowed.replace('script-src', `script-src ${hashes.join(' ')}`));
}
