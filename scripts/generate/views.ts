import Mustache from 'mustache';
import { readFileSync, readdirSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = 'views';

interface Piece {
  code: string;
  imports?: string;
}

const identifier = (name: string): string => name.replaceAll('-', '_');

/** `{{> other}}` is another view, `{{icon.Name}}` a Lucide icon, and `{{part.key}}` a message. */
function pieceOf(type: string, value: string, view: string): Piece {
  if (type === 'text') return { code: JSON.stringify(value.replace(/\s+/g, ' ')) };
  if (type === '>') {
    const name = `view_${identifier(basename(value))}`;
    return { code: `${name}()`, imports: `import ${name} from './${basename(value)}';` };
  }
  const [, part, key] = /^([\w-]+)\.(\w+)$/.exec(value) ?? [];
  if (type !== 'name' || !part) throw new Error(`${view} has an unknown tag: ${value}`);
  const name = `say_${identifier(part)}`;
  return part === 'icon'
    ? { code: `markup.icon(${key})`, imports: `import { ${key} } from 'lucide-static';` }
    : {
        code: `markup.text(${name}.${key}())`,
        imports: `import ${name} from '#messages/${part}';`,
      };
}

function moduleOf(path: string): string {
  const pieces = Mustache.parse(readFileSync(path, 'utf8').trim()).map(([type, value]) =>
    pieceOf(type, value, path),
  );
  const imports = new Set(pieces.flatMap((piece) => piece.imports ?? []));
  if (pieces.some(({ code }) => code.startsWith('markup.')))
    imports.add("import * as markup from '../../src/start/markup';");
  const html = pieces.map(({ code }) => code).join(' +\n  ');
  return `${[...imports].join('\n')}\nexport default (): string =>\n  ${html};\n`;
}

/** Each view as a function that gives its HTML, so that `tsc` checks the messages and icons it names. */
export function viewModules(): Record<string, string> {
  const paths = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' });
  const modules: Record<string, string> = {};
  for (const path of paths.filter((each) => each.endsWith('.html'))) {
    const name = `${basename(path, '.html')}.ts`;
    if (name in modules) throw new Error(`Two views are named ${basename(path)}`);
    modules[name] = moduleOf(`${FOLDER}/${path}`);
  }
  return modules;
}
