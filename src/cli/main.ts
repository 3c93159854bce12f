#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { version } from '../../package.json';
import { openBrowser } from './open-browser';
import { HELP, readOptions } from './options';
import { readAppFiles } from './read-app-files';
import { servePage } from './serve-page';

async function run(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options.help) return console.log(HELP);
  if (options.version) return console.log(version);
  const page = readFileSync(new URL('index.html', import.meta.url));
  const address = await servePage(page, options.port, readAppFiles(new URL('./', import.meta.url)));
  console.log(`Savings Goal Simulator is at ${address}\nPress Ctrl+C to stop.`);
  if (options.open) openBrowser(address);
}

run(process.argv.slice(2)).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
