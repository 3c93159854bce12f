import { readFileSync, readdirSync } from 'node:fs';
import { dependencies } from '../package.json';

function noticeOf(library: string): string {
  const folder = `node_modules/${library}`;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return readFileSync(`${folder}/${file}`, 'utf8');
}

/** The bundled libraries' licences ask to travel with their code, and the page travels alone. */
export function licenceComment(): string {
  const notices = [...Object.keys(dependencies), 'd3-array'].map(
    (library) => `${library}: ${noticeOf(library).replace(/\s+|-{2,}/g, ' ')}`,
  );
  return `<!--\n${notices.join('\n\n')}\n-->\n`;
}
