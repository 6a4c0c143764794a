import { openRun, type Run, type Watch } from '@gsub/runs';
import type { RunFlags } from './options.js';
import { watching } from './watch.js';

/** Opens a run for one job, whose options are the command's other flags. */
export const withRun = <Flags extends Pick<RunFlags, 'backend' | 'kernels'> & { weights?: string }, T>(
  folder: string,
  { backend, kernels, weights, ...flags }: Flags,
  job: (run: Run, options: Omit<Flags, 'backend' | 'kernels' | 'weights'> & Watch) => Promise<T>,
): Promise<T> =>
  watching(async (watch) =>
    job(await openRun(folder, { backend, kernels, weights, ...watch }), { ...flags, ...watch }),
  );
