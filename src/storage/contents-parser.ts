import { isContents } from './layout';
import type { Contents } from './layout';

/** One key of the stored object with its value, as text and as parsed. */
interface Member {
  text: string;
  entry: [key: string, value: unknown];
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const codeOf = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COMMA] = [codeOf('"'), codeOf('\\'), codeOf(',')];
const [OPEN_OBJECT, CLOSE_OBJECT] = [codeOf('{'), codeOf('}')];
const [OPEN_LIST, CLOSE_LIST] = [codeOf('['), codeOf(']')];

/** The place of the comma or brace that ends a member: the first outside its strings and brackets. */
function endOfMember(json: string, start: number): number {
  let depth = 0;
  for (let at = start; at < json.length; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < json.length && json.charCodeAt(at) !== QUOTE)
        if (json.charCodeAt(at) === BACKSLASH) at++;
    } else if (code === OPEN_OBJECT || code === OPEN_LIST) depth++;
    else if (code === CLOSE_OBJECT || code === CLOSE_LIST) {
      if (depth-- === 0) return at;
    } else if (code === COMMA && depth === 0) return at;
  }
  return json.length;
}

function readMember(json: string, start: number): Member | undefined {
  const text = json.slice(start, endOfMember(json, start));
  const [entry] = Object.entries(parsed(`{${text}}`) ?? {});
  return entry && { text, entry };
}

/** Parses jStorage's string again and again, each time reading only the plans that have changed. */
export class ContentsParser {
  /** The members of the last string, by their text up to the end of the key. */
  private known = new Map<string, Member>();

  /** Undefined for damaged text. A plan whose text is unchanged stays the same object. */
  parse(json: string): Contents | undefined {
    const contents = this.byMember(json) ?? parsed(json);
    return isContents(contents) ? contents : undefined;
  }

  /** Undefined unless the text is exactly one object with members, which leaves the rest to `JSON.parse`. */
  private byMember(json: string): Contents | undefined {
    if (json[0] !== '{') return undefined;
    const members: [string, Member][] = [];
    let end = 0;
    do {
      const start = end + 1;
      const key = json.slice(start, json.indexOf('":', start));
      const member = this.unchanged(key, json, start) ?? readMember(json, start);
      if (!member) return undefined;
      members.push([key, member]);
      end = start + member.text.length;
    } while (json[end] === ',');
    if (json.slice(end) !== '}') return undefined;
    this.known = new Map(members);
    return Object.fromEntries(members.map(([, { entry }]) => entry));
  }

  /** Comparing a member with its earlier text is far quicker than scanning for its end. */
  private unchanged(key: string, json: string, start: number): Member | undefined {
    const member = this.known.get(key);
    const end = start + (member?.text.length ?? 0);
    const endsThere = json[end] === ',' || json[end] === '}';
    return endsThere && json.slice(start, end) === member?.text ? member : undefined;
  }
}
