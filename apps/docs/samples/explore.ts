import { explore, openRun } from '@gsub/runs';

const out = 'runs/cells';
const found = await explore('cells', {
  out,
  count: 60,
  size: 32,
  steps: 0,
});
console.log(found.clusters, found.axes[0]);

const updated = await explore('cells', {
  out,
  update: true,
  clusters: 3,
});
console.log(updated.redone); // the clusters, and their averages

const batch = { count: 10, seed: 1 };
const placed = await explore('cells', { ...batch, like: out });
console.log(placed.map, placed.predicted);

const run = await openRun(out);
console.log((await run.predict('cells', batch)).counts);
run.dispose();
