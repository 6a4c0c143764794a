// One timed job of the experiment `scale`. It prints its seconds, in all and by stage, and its peak memory.
import type * as Runs from '@gsub/runs';

export interface Job {
  /** The URL of a version's @gsub/runs. Default: this one's. */
  readonly library?: string;
  readonly call: 'explore' | 'train' | 'encode';
  readonly data: string;
  /** For `encode`. */
  readonly run?: string;
  readonly options: Omit<Runs.ExploreOptions, 'channels'>;
}

const { library = '@gsub/runs', call, data, run = '', options }: Job = JSON.parse(process.argv[2]);
const runs: typeof Runs = await import(library);
const stages: Record<string, number> = {};
let last = 0;

function onProgress({ stage }: Runs.Progress): void {
  stages[stage] = (stages[stage] ?? 0) + (performance.now() - last) / 1000;
  last = performance.now();
}

if (call === 'encode') await (await runs.openRun(run)).encode(data, { ...options, onProgress });
else await runs[call](data, { ...options, onProgress });
console.log(
  JSON.stringify({
    seconds: performance.now() / 1000,
    megabytes: process.resourceUsage().maxRSS / 1024,
    ...stages,
  }),
);
