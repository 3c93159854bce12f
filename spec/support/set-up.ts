import cluster from 'node:cluster';
import fc from 'fast-check';
import ko from 'knockout';

fc.configureGlobal({ seed: Number(process.env.PROPERTY_SEED ?? 20270104), numRuns: 200 });
jasmine.DEFAULT_TIMEOUT_INTERVAL = 120_000;
// As on the page.
ko.options.deferUpdates = true;

if (cluster.isWorker) {
  // Jasmine's workers are a cluster, in which servers on port 0 would all share one port.
  Object.assign(cluster, { isPrimary: true });
  // The browser and the server would keep a worker alive after its last spec.
  process.on('disconnect', () => process.exit());
}
