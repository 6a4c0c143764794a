import { type Exploration, type ExploreOptions, explore } from '@gsub/runs';
import { UsageError } from '@gsub/support/internal';

export type Options = ExploreOptions & { out: string; queue?: string; parts?: number };

/** Explores here, or with `queue` hands the embedding to its workers. */
export async function exploreAnywhere(
  data: string,
  { queue, parts, ...options }: Options & { signal: AbortSignal },
): Promise<Exploration> {
  if (parts && !queue) throw new UsageError('`parts` is for `queue`, which is missing.');
  if (!queue) return explore(data, options);
  const [{ exploreOnShards }, { DEFAULT_PARTS, encodeOnQueue }] = await Promise.all([
    import('@gsub/runs/node/internal'),
    import('./sweep/encode-on-queue.js'),
  ]);
  const count = parts ?? DEFAULT_PARTS;
  return exploreOnShards(data, options, count, async (run, flags, folder) => {
    await encodeOnQueue(queue, { run, data, flags, parts: count, folder }, options.signal);
    options.signal.throwIfAborted();
  });
}
