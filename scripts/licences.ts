import { readFileSync, readdirSync } from 'node:fs';

function noticeOf(library: string): string {
  const folder = `node_modules/${library}`;
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return readFileSync(`${folder}/${file}`, 'utf8');
}

/** The bundled libraries' licences ask to travel with their code, and the page travels alone. */
export function licenceComment(libraries: string[]): string {
  const notices = [...new Set(libraries)]
    .sort()
    .map((library) => `${library}: ${noticeOf(library).replace(/\s+|-{2,}/g, ' ')}`);
  return `<!--\n${notices.join('\n\n')}\n-->\n`;
}
