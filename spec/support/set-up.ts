import fc from 'fast-check';
import ko from 'knockout';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 20270104), numRuns: 200 });
jasmine.DEFAULT_TIMEOUT_INTERVAL = 120_000;
// As on the page.
ko.options.deferUpdates = true;
