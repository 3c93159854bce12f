import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

/**
 * Knockout is one file, so a bundler cannot leave out what is unused. These stretches of its
 * readable build, each up to the start of the next part that is kept, are half of its size.
 */
const UNUSED: Record<string, [from: string, upTo: string]> = {
  'HTML strings': ['(function () {\n    var none = [0, ', 'ko.tasks = '],
  'observable arrays': ['ko.observableArray = function', 'var computedState = '],
  'toJS and data-bind strings': [
    '(function() {\n    var maxNestedObservableDepth',
    '(function() {\n    // "Virtual elements"',
  ],
  'bindings, components and templates': [
    '(function() {\n    var defaultBindingAttributeName',
    '// Go through the items that',
  ],
  'template engines': ['ko.nativeTemplateEngine = function', '}));\n}());'],
};

/** Knockout's observables, computeds, list updates and node clean-up. Needs no eval. */
export function knockoutCore(): string {
  const path = createRequire(import.meta.url)
    .resolve('knockout')
    .replace(/js$/, 'debug.js');
  let source = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  for (const [part, [from, upTo]] of Object.entries(UNUSED)) {
    const start = source.indexOf(from);
    const end = source.indexOf(upTo, start);
    if (start < 0 || end < 0) throw new Error(`This version of Knockout has moved ${part}`);
    source = source.slice(0, start) + source.slice(end);
  }
  return source
    .replace('var DEBUG=true', 'const DEBUG=false')
    .replace("var window = this || (0, eval)('this')", 'var window = globalThis');
}
