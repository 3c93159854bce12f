import { Parser } from 'saxen';
import { Refusal } from '../common/refusal';
import { withoutEntities } from './entities';
import { countLineEnds } from './statement-text';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  line: number;
  attributes: Record<string, string | undefined>;
  text: string;
  children: XmlElement[];
}

export interface XmlHandlers {
  /** Each of these elements is handed over whole when it closes, and then forgotten. */
  whole: Record<string, (element: XmlElement) => void>;
  /** Told of each element that opens outside those. */
  onOpen?(element: XmlElement): void;
}

/** Takes a document in pieces, so that a large one is never in memory as text or as a tree. */
export interface XmlReader {
  write(bytes: Uint8Array): void;
  end(): void;
}

export const MOST_DEPTH = 64;
const PIECE_BYTES = 2 ** 16;
/** The parser goes over an unfinished tag or text again with each piece, so its length is bounded. */
const MOST_PIECES_WITHOUT_TAG = 64;

/** The largest batch of payments has fewer elements than this, and more could exhaust memory. */
const MOST_HELD = 2e6;

export const nestedTooDeeply = (): Refusal =>
  new Refusal({ code: 'nestedTooDeeply', levels: MOST_DEPTH });

/** Entities can unfold to gigabytes or point at other files, and no bank needs them. */
export function refuseEntities(text: string): void {
  if (/<!ENTITY/i.test(text)) {
    throw new Refusal({ code: 'declaresEntities' });
  }
}

export function xmlReader({ whole, onOpen }: XmlHandlers, encoding = 'utf-8'): XmlReader {
  const handlers = new Map(Object.entries(whole));
  const parser = new Parser();
  const decoder = new TextDecoder(encoding);
  const open: XmlElement[] = [];
  let [depth, line, bytesWithoutTag, held] = [0, 1, 0, 0];
  const refuseDamage = (): never => {
    throw new Refusal({ code: 'damagedXml', line: `${line}` });
  };
  const addText = (raw: string, read: (raw: string) => string): void => {
    line += countLineEnds(raw);
    const element = open.at(-1);
    if (element && !element.children.length) element.text += read(raw);
  };

  parser.on('openTag', (tag, attributesOf, _decode, _isEmpty, contextOf) => {
    if (!depth) {
      // Asking the parser for a line is slow, so from the root on the lines are counted here.
      const context = contextOf();
      line = context.line + 1 + countLineEnds(context.data);
    }
    if (++depth > MOST_DEPTH) throw nestedTooDeeply();
    bytesWithoutTag = 0;
    const name = tag.slice(tag.indexOf(':') + 1);
    const element = { name, line, attributes: attributesOf() || {}, text: '', children: [] };
    held = open.length ? held + 1 : 0;
    if (held > MOST_HELD) refuseDamage();
    open.at(-1)?.children.push(element);
    if (open.length || handlers.has(name)) open.push(element);
    else onOpen?.(element);
  });
  parser.on('closeTag', () => {
    depth--;
    const element = open.pop();
    if (element && !open.length) handlers.get(element.name)?.(element);
  });
  parser.on('text', (raw) => addText(raw, withoutEntities));
  parser.on('cdata', (raw) => addText(raw, String));
  parser.on('comment', (raw) => addText(raw, () => ''));
  parser.on('attention', refuseEntities);
  parser.on('error', refuseDamage);

  return {
    write(bytes) {
      for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
        const piece = bytes.subarray(at, at + PIECE_BYTES);
        bytesWithoutTag += piece.length;
        if (bytesWithoutTag > PIECE_BYTES * MOST_PIECES_WITHOUT_TAG) refuseDamage();
        parser.write(decoder.decode(piece, { stream: true }));
      }
    },
    end: () => void parser.end(),
  };
}

export function readXml(bytes: Uint8Array, encoding: string, handlers: XmlHandlers): void {
  const reader = xmlReader(handlers, encoding);
  reader.write(bytes);
  reader.end();
}

export function childrenNamed(parent: XmlElement | undefined, wanted: string): XmlElement[] {
  return parent?.children.filter(({ name }) => name === wanted) ?? [];
}

/** The first element at the end of a path of names. */
export function find(start: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  let element = start;
  for (const wanted of path) element = element?.children.find(({ name }) => name === wanted);
  return element;
}

/** The text at a path, or that of its first child: <Sts> holds a code in some versions, or a <Cd>. */
export function textAt(start: XmlElement | undefined, ...path: string[]): string {
  const element = find(start, ...path);
  return element?.children[0] ? textAt(element.children[0]) : (element?.text.trim() ?? '');
}

/** An attribute, whatever its namespace prefix. */
export function attributeOf({ attributes }: XmlElement, name: string): string {
  const key = Object.keys(attributes).find((key) => key === name || key.endsWith(`:${name}`));
  return withoutEntities(attributes[key ?? name] ?? '');
}
