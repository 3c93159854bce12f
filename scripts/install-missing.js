// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';

/** @type {(path: string) => any} */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

const isComplete = Object.entries(readJson('package-lock.json').packages).every(
  ([folder, { version, optional }]) =>
    folder === '' ||
    optional ||
    (existsSync(`${folder}/package.json`) &&
      readJson(`${folder}/package.json`).version === version),
);

if (!isComplete) {
  // The last two flags undo those of an outer `npm install --global` or `npm pack --dry-run`.
  const install = spawnSync(
    'npm ci --include=dev --ignore-scripts --global=false --dry-run=false',
    {
      shell: true,
      // To stderr, because scripts read the output of `npm pack`, which runs this.
      stdio: ['ignore', 2, 2],
    },
  );
  process.exit(install.status ?? 1);
}
