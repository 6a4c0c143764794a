import { encodeShard, mergeShards, type ShardOptions, shardFolder } from '@gsub/runs/node/internal';
import { plural, UsageError } from '@gsub/support/internal';
import { INTERRUPTED, interruptible } from '../interrupt.js';
import { lines, type Outcome } from '../outcome.js';
import { DEFAULT_PARTS, encodeOnQueue } from '../sweep/encode-on-queue.js';
import { watching } from '../watch.js';
import { withRun } from '../with-run.js';

interface Flags extends ShardOptions {
  shard?: readonly [number, number];
  queue?: string;
  parts?: number;
}

const wrote = (
  out: string,
  count: number,
  { latents, dimensions }: { latents: number; dimensions?: number },
): Outcome => ({
  json: { out, count, latents, dimensions },
  text: lines(
    latents === 0
      ? `Wrote ${plural(count, 'embedding')} of length ${dimensions} to ${out}.`
      : `Wrote ${plural(count, 'code')} of length ${latents}${dimensions ? `, with embeddings of length ${dimensions},` : ''} to ${out}.`,
  ),
});

export async function encode(
  run: string,
  data: string,
  { shard, queue, parts: given, ...flags }: Flags,
): Promise<Outcome> {
  if (shard && queue) throw new UsageError('Choose one of --shard and --queue.');
  if (given && !queue) throw new UsageError('--parts is for --queue, which is missing.');
  const { out } = flags;
  if (!shard && !queue) {
    const codes = await withRun(run, flags, (opened, options) => opened.encode(data, options));
    return wrote(out, codes.count, codes);
  }
  const parts = shard?.[1] ?? given ?? DEFAULT_PARTS;
  const folder = shardFolder(run, data, flags, parts);
  if (shard)
    await watching((watch) =>
      encodeShard(run, data, { ...flags, ...watch }, (shard[0] + parts - 1) % parts, parts),
    );
  else if (
    await interruptible((signal) =>
      encodeOnQueue(queue as string, { run, data, flags, parts, folder }, signal),
    )
  )
    return {
      json: { finished: false },
      text: 'Stopped waiting, but the workers go on. Run the same command to continue.',
      exitCode: INTERRUPTED,
    };
  const { done, encoded, count = 0 } = await mergeShards(folder, flags, parts);
  if (encoded) return wrote(out, count, encoded);
  return {
    json: { finished: false, shards: parts, done },
    text: lines(
      `${done} of ${plural(parts, 'shard')} done. Give the others the same --out, and the last to finish writes ${out}.`,
    ),
  };
}
