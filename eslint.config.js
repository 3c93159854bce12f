import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.js';

const ban = (regex, message) => ({ regex, message });
const jStorage = ban('^jstorage', 'Only storage/ touches jStorage.');
const accounting = ban('^accounting', 'Only format/money-format.ts formats money.');
const pageLibraries = ban('^(jquery|imask)', 'Only mediators and bindings touch the page.');
const knockout = ban('^knockout', 'This layer knows no Knockout.');
const layers = (...names) =>
  ban(`/(${names.join('|')})/`, 'This layer may not depend on that one.');
const otherPanels = ban('^\\.\\./(?!\\.\\./|common/)', 'Only mediators know two panels.');
const outerLayers = ['view-models', 'mediators', 'bindings', 'storage', 'background'];
const pure = [jStorage, pageLibraries, knockout, layers(...outerLayers)];
const words = ban('^#messages/|/text/|/check-plan$', 'domain/ gives codes, and no words.');
const domain = [...pure, accounting, words];

const imports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const noPage = {
  'no-restricted-globals': [
    'error',
    ...['window', 'document', 'navigator', 'location', 'localStorage', 'self', 'globalThis'],
  ],
};
const noClock = {
  'no-restricted-syntax': [
    'error',
    ...[
      'NewExpression[callee.name="Date"][arguments.length=0]',
      'MemberExpression[object.name="Date"][property.name="now"]',
    ].map((selector) => ({ selector, message: "Take today's date as an argument." })),
  ],
};

export default defineConfig(
  { ignores: ['dist', 'generated'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['src/**', 'scripts/**/*.ts', 'bench/**'],
    plugins: { own: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'own/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      ...imports(jStorage, accounting),
    },
  },
  {
    files: ['src/{domain,statements,text,format,read,exports}/**'],
    rules: { ...imports(...pure, accounting), ...noPage, ...noClock },
  },
  {
    files: ['src/domain/**'],
    // This one gives programs their English.
    ignores: ['src/domain/check-plan.ts'],
    rules: imports(...domain),
  },
  {
    files: ['src/domain/forecast/**'],
    rules: imports(...domain, layers('ways', 'living', 'advice')),
  },
  {
    files: ['src/domain/plan/**'],
    // This one only keeps a path that programs import from.
    ignores: ['src/domain/plan/settle.ts'],
    rules: imports(...domain, layers('forecast', 'ways', 'living', 'advice')),
  },
  { files: ['src/format/money-format.ts'], rules: imports(...pure) },
  {
    files: ['src/view-models/**'],
    rules: {
      ...imports(
        ...[jStorage, accounting, pageLibraries, otherPanels],
        layers('mediators', 'bindings', 'storage', 'background'),
      ),
      ...noPage,
    },
  },
  {
    files: ['src/bindings/**'],
    rules: imports(jStorage, accounting, layers('mediators', 'storage')),
  },
  {
    files: ['src/storage/**'],
    rules: imports(accounting, knockout, layers('view-models', 'mediators', 'bindings')),
  },
);
