/** The part of saxen that is used. The package has no types of its own. */
declare module 'saxen' {
  type OnOpenTag = (
    name: string,
    attributesOf: () => Record<string, string> | false,
    decode: (text: string) => string,
    isEmpty: boolean,
    contextOf: () => { line: number; data: string },
  ) => void;

  export class Parser {
    on(event: 'openTag', listener: OnOpenTag): this;
    on(event: 'text' | 'cdata' | 'comment' | 'attention', listener: (text: string) => void): this;
    on(event: 'closeTag' | 'error', listener: () => void): this;
    write(text: string): this;
    end(): Error | null;
  }
}
