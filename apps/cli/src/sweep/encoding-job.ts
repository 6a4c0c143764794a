// A part of `gsub encode --queue`, as it travels to a worker. Paths are relative to the folder that both share.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { dataSetNames } from '@gsub/datasets/node/internal';
import type { ShardOptions } from '@gsub/runs/node/internal';
import { dataOptions } from '../data-options.js';
import { engineOptions, weightsOption } from '../options.js';
import { isMapping, isShipped, type Queued } from './job.js';

export interface Encoding {
  readonly run: string;
  readonly data: string;
  /** `out` is a name within the folder, and so is `parts`, where the parts wait. */
  readonly flags: ShardOptions;
  readonly parts: string;
  readonly index: number;
  readonly count: number;
}

function withPaths(
  { run, data, flags, ...rest }: Encoding,
  move: (path: string) => string,
  isNamed: boolean,
): Encoding {
  const { labels, masks, weights, segmenter } = flags;
  return {
    ...rest,
    run: move(run),
    data: isNamed ? data : move(data),
    flags: {
      ...flags,
      ...(labels && { labels: move(labels) }),
      ...(masks && { masks: move(masks) }),
      ...(segmenter && !isShipped(segmenter) && { segmenter: move(segmenter) }),
      ...(weights && { weights: move(weights) }),
    },
  };
}

const isName = (value: unknown): boolean =>
  typeof value === 'string' && value === basename(value) && !/^\.*$/.test(value);

/** Checks a job that came over the network. It can write only within the shared folder. */
export function parseEncoding(given: unknown): Queued {
  const known = [...dataOptions(), ...engineOptions(), weightsOption()].map((option) =>
    option.attributeName(),
  );
  const { run, data, flags, parts, index, count } = (isMapping(given) ? given : {}) as unknown as Encoding;
  const isValid =
    typeof run === 'string' &&
    typeof data === 'string' &&
    isMapping(flags) &&
    Object.keys(flags).every((name) => name === 'out' || known.includes(name)) &&
    [flags.out, parts].every(isName) &&
    [index, count].every(Number.isInteger) &&
    index >= 0 &&
    index < count;
  if (!isValid) throw new Error('It is not a part of an encoding.');
  return {
    run: `${parts}-${index + 1}`.replaceAll(':', '-'),
    settings: { encode: given },
    result: join(parts, `${index + 1}.part`),
  };
}

export function encodingJob(
  run: string,
  data: string,
  { threads: _, ...flags }: ShardOptions,
  parts: string,
  index: number,
  count: number,
): Queued {
  const move = (path: string): string => `./${relative(dirname(flags.out), path).replaceAll(sep, '/')}`;
  const own = { run, data, flags: { ...flags, out: basename(flags.out) }, parts, index, count };
  return parseEncoding(withPaths(own, move, dataSetNames.includes(data) && !existsSync(data)));
}

export async function workOnEncoding(out: string, job: Encoding, signal: AbortSignal): Promise<void> {
  const { encodeShard, shardFolder } = await import('@gsub/runs/node/internal');
  const { run, data, flags, parts, index, count } = withPaths(
    job,
    (path) => resolve(out, path),
    dataSetNames.includes(job.data),
  );
  const options = { ...flags, out: join(out, flags.out), threads: 1, signal };
  if (basename(shardFolder(run, data, options, count)) !== parts)
    throw new Error(`${run} has changed since the job was handed out.`);
  await encodeShard(run, data, options, index, count);
}
