import { readFileSync } from 'node:fs';
import { APP_FILES } from '../offline/app-files';

export interface ServedFile {
  type: string;
  body: Buffer;
}

/** The files that the build put beside the page, by name. */
export function readAppFiles(folder: URL): Map<string, ServedFile> {
  return new Map(
    Object.entries(APP_FILES).map(([name, type]) => [
      name,
      { type, body: readFileSync(new URL(name, folder)) },
    ]),
  );
}
