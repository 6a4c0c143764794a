import { type BackendName, openRun, type Run, type Watch } from '@gsub/runs';
import { watching } from './watch.js';

/** Opens a run for one job, whose options are the command's other flags. */
export const withRun = <Flags extends { backend?: BackendName }, T>(
  folder: string,
  { backend, ...flags }: Flags,
  job: (run: Run, options: Omit<Flags, 'backend'> & Watch) => Promise<T>,
): Promise<T> =>
  watching(async (watch) => job(await openRun(folder, { backend, ...watch }), { ...flags, ...watch }));
