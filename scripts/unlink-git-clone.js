// `npm install --global git+...` prepares its temporary clone with a second global install, which
// leaves a link to the clone where the package belongs. npm then unpacks through the link and
// deletes the clone, and so the package. An empty folder in the link's place lets it finish.
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import process from 'node:process';

const { env, platform } = process;
const clone = realpathSync('.');
// That second install still needs its link. npm runs this again once it has ended.
const isSecondInstall = '_PACOTE_NO_PREPARE_' in env;

if (basename(clone).startsWith('git-clone') && !isSecondInstall) {
  const installed = join(
    env.npm_config_global_prefix ?? '',
    platform === 'win32' ? '' : 'lib',
    'node_modules',
    env.npm_package_name ?? '',
  );
  if (existsSync(installed) && realpathSync(installed) === clone) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
