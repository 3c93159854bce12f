import { attributeOf, xmlReader } from '../xml';
import type { XmlElement } from '../xml';
import type { Archive } from './unzip';

/** A part of a workbook that another part points to. */
export interface Link {
  id: string;
  /** The last word of its type, such as "worksheet" or "sharedstrings". */
  type: string;
  /** Its name in the archive. */
  part: string;
}

/** A target is a URL, relative to the part that points to it. */
function resolve(target: string, from: string): string {
  const { pathname } = new URL(target.replaceAll('\\', '/'), `file:///${from}`);
  return decodeURIComponent(pathname).slice(1).toLowerCase();
}

/** What a part points to. The archive's own links are those of the part with no name. */
export function linksOf(archive: Archive, from: string): Link[] {
  const links: Link[] = [];
  const Relationship = (link: XmlElement): void => {
    if (attributeOf(link, 'TargetMode') === 'External') return;
    links.push({
      id: attributeOf(link, 'Id'),
      type: attributeOf(link, 'Type').replace(/.*\//, '').toLowerCase(),
      part: resolve(attributeOf(link, 'Target'), from),
    });
  };
  const list = from.replace(/[^/]*$/, '_rels/$&.rels');
  if (archive.names.includes(list)) {
    archive.read((name) => (name === list ? xmlReader({ whole: { Relationship } }) : undefined));
  }
  return links;
}
