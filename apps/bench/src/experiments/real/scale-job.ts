// One timed job of the experiment `scale`. It prints its seconds, in all and by stage, and its peak memory.
import { explore, openRun, type Progress, train } from '@gsub/runs';

const [job, data, run, given] = process.argv.slice(2);
const steps = given ? Number(given) : undefined;
const stages: Record<string, number> = {};
let last = 0;

function onProgress({ stage }: Progress): void {
  stages[stage] = (stages[stage] ?? 0) + (performance.now() - last) / 1000;
  last = performance.now();
}

if (job === 'explore') await explore(data, { out: run, overwrite: true, steps, onProgress });
else if (job === 'train') await train(data, { out: `${run}-trained`, overwrite: true, steps, onProgress });
else await (await openRun(run)).encode(data, { out: `${run}.npz`, onProgress });
console.log(
  JSON.stringify({
    seconds: performance.now() / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
    ...stages,
  }),
);
