import { explore, openRun } from '@gsub/runs';

const options = { count: 60, size: 32, steps: 10 };
const found = await explore('cells', { ...options, out: 'runs/cells' });
console.log(found.clusters, found.embedding.length / found.count);

const run = await openRun('runs/cells');
const { cluster } = await run.encode('cells', { count: 5, seed: 1 });
console.log(cluster); // where new cells belong
run.dispose();
