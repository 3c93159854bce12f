import * as runtime from '../text/message-runtime';

type Parts = Record<string, Record<string | symbol, unknown>>;

/** Each of the spoken language's scripts that has run leaves one function here. */
declare const messageScripts: ((helpers: typeof runtime) => Parts)[];

const parts: Parts = {};
const helpers = { number: runtime.number, plural: runtime.plural, select: runtime.select };

/** In the built page and its workers, this stands in for each `#messages/PART`. */
export function pagePart(path: string): object {
  const name = path.replace('messages/', '');
  return new Proxy(
    {},
    {
      get(_, key) {
        for (const load of messageScripts.splice(0)) {
          for (const [part, messages] of Object.entries(load(helpers)))
            parts[part] = { ...parts[part], ...messages };
        }
        return parts[name]?.[key];
      },
    },
  );
}
