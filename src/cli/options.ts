import { parseArgs } from 'node:util';

/** Fixed, because a browser keeps saved plans by address. */
const DEFAULT_PORT = 4817;
const HIGHEST_PORT = 65535;

export const HELP = `Usage: savings-goal-simulator [options]

Serves the Savings Goal Simulator to this computer only, and opens it in a browser.

  --port <number>  Port to listen on (default ${DEFAULT_PORT}). Saved plans belong to the
                   address, so another port starts with none.
  --no-open        Do not open a browser
  --help           Show this help
  --version        Show the version`;

export interface Options {
  port: number;
  open: boolean;
  help: boolean;
  version: boolean;
}

export function readOptions(args: string[]): Options {
  try {
    const { values } = parseArgs({
      args,
      options: {
        port: { type: 'string', default: String(DEFAULT_PORT) },
        'no-open': { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
    const port = Number(values.port);
    if (!/^\d+$/.test(values.port) || port > HIGHEST_PORT) {
      throw new Error(`--port must be a whole number up to ${HIGHEST_PORT}, not "${values.port}"`);
    }
    return { port, open: !values['no-open'], help: !!values.help, version: !!values.version };
  } catch (cause) {
    throw new Error(`${(cause as Error).message}\nRun with --help to see the options.`, { cause });
  }
}
