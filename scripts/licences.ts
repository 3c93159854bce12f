import { readFileSync, readdirSync } from 'node:fs';
import { dependencies } from '../package.json';

/** A licence file, or else the notice at the top of the library's source. */
function noticeOf(library: string): string {
  const folder = `node_modules/${library}`;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file) return readFileSync(`${folder}/${file}`, 'utf8');
  const { main, license, author } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const header = /^\/\*.*?\*\//s.exec(readFileSync(`${folder}/${main}`, 'utf8'));
  return header?.[0] ?? `${license} licence, by ${author}`;
}

/** The bundled libraries' licences ask to travel with their code, and the page travels alone. */
export function licenceComment(): string {
  const notices = [...Object.keys(dependencies), 'd3-array'].map(
    (library) => `${library}: ${noticeOf(library).replace(/\s+|-{2,}/g, ' ')}`,
  );
  return `<!--\n${notices.join('\n\n')}\n-->\n`;
}
