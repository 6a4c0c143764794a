import { join } from 'node:path';
import { type ExploreOptions, explore as exploreData } from '@gsub/runs';
import { plural } from '@gsub/support/internal';
import { INTERRUPTED, interruptible } from '../interrupt.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

export async function explore(data: string, flags: ExploreOptions & { out: string }): Promise<Outcome> {
  const { out: run } = flags;
  const found = await interruptible((signal) =>
    watching((watch) => exploreData(data, { ...flags, ...watch, signal })).catch((error) =>
      signal.aborted ? undefined : Promise.reject(error),
    ),
  );
  if (!found)
    return {
      json: { run, finished: false },
      text: 'Stopped. To go on, run the same command with --resume.',
      exitCode: INTERRUPTED,
    };
  const { count, dimensions, clusters } = found;
  const table = join(run, 'objects.csv');
  return {
    json: { run, finished: true, count, dimensions, clusters, table },
    text: lines(
      `${plural(count, 'object')} in ${plural(clusters, 'cluster')}.`,
      `Tables: ${table} and objects.npz`,
    ),
  };
}
