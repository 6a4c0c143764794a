import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Exploration, type ExploreOptions, explore as exploreData } from '@gsub/runs';
import { plural, UsageError } from '@gsub/support/internal';
import { INTERRUPTED, interruptible } from '../interrupt.js';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

const MOST_DESCRIBED = 8;

type Options = ExploreOptions & { out: string };

async function exploreOnQueue(
  url: string,
  data: string,
  options: Options & { signal: AbortSignal },
  parts?: number,
): Promise<Exploration> {
  const [{ exploreOnShards }, { DEFAULT_PARTS, encodeOnQueue }] = await Promise.all([
    import('@gsub/runs/node/internal'),
    import('../sweep/encode-on-queue.js'),
  ]);
  const count = parts ?? DEFAULT_PARTS;
  return exploreOnShards(data, options, count, async (run, flags, folder) => {
    await encodeOnQueue(url, { run, data, flags, parts: count, folder }, options.signal);
    options.signal.throwIfAborted();
  });
}

export async function explore(
  given: string | undefined,
  { queue, parts, ...flags }: Options & { queue?: string; parts?: number },
): Promise<Outcome> {
  if (parts && !queue) throw new UsageError('--parts is for --queue, which is missing.');
  const { out: run } = flags;
  if (given === undefined && existsSync('cells'))
    throw new Error(
      'Name the data. Without a name it would be the generator "cells", which a folder here is called too.',
    );
  const found = await interruptible((signal) =>
    watching((watch) => {
      const [data, options] = [given ?? 'cells', { ...flags, ...watch, signal }];
      return queue ? exploreOnQueue(queue, data, options, parts) : exploreData(data, options);
    }).catch((error) => (signal.aborted ? undefined : Promise.reject(error))),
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
