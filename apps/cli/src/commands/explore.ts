import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { plural } from '@gsub/support/internal';
import { exploreAnywhere, type Options } from '../explore-anywhere.js';
import { INTERRUPTED, interruptible } from '../interrupt.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

const MOST_DESCRIBED = 8;

export async function explore(given: string | undefined, flags: Options): Promise<Outcome> {
  const { out: run } = flags;
  if (given === undefined && existsSync('cells'))
    throw new Error(
      'Name the data. Without a name it would be the generator "cells", which a folder here is called too.',
    );
  const found = await interruptible((signal) =>
    watching((watch) => exploreAnywhere(given ?? 'cells', { ...flags, ...watch, signal })).catch((error) =>
      signal.aborted ? undefined : Promise.reject(error),
    ),
  );
  if (!found)
    return {
      json: { run, finished: false },
      text: `Stopped. To go on, run the same command with --resume${flags.overwrite ? ' in place of --overwrite' : ''}.`,
      exitCode: INTERRUPTED,
    };
  const { count, dimensions, clusters, clusterWords, redone } = found;
  const [table, atlas] = ['objects.csv', 'atlas.html'].map((name) => join(run, name));
  return {
    json: { run, finished: true, count, dimensions, clusters, table, atlas, redone, clusterWords },
    text: lines(
      flags.update && (redone.length > 0 ? `Redid ${redone.join(', ')}.` : 'No stage needed redoing.'),
      `${plural(count, 'object')} in ${plural(clusters, 'cluster')}. The table is ${table}.`,
      ...clusterWords
        .slice(0, MOST_DESCRIBED)
        .map((words, cluster) => clusters > 1 && `  Cluster ${cluster}: ${words}`),
      `Open ${resolve(atlas)}`,
    ),
  };
}
