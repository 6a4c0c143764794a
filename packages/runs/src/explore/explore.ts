import { findClusters } from '@gsub/analysis';
import { checkSettings, pick, plural, UsageError } from '@gsub/support/internal';
import type { ModelFiles } from '@gsub/train';
import { diskFor } from '../disk.js';
import { embeddingsOf } from '../jobs/embed.js';
import { blocksOf, type Codes, encodeSet } from '../jobs/encode.js';
import type { Explored, With } from '../kinds/network.js';
import { embeddingFor } from '../kinds/templates.js';
import type { Data } from '../options/common.js';
import { EXPLORE_OPTIONS, type ExploreOptions } from '../options/exploring.js';
import { type Learnt, learn } from '../training/learn.js';
import { filesOf } from '../training/train.js';

/** Rows are in the data's order. */
export interface Exploration extends Codes {
  /** [count × dimensions] */
  readonly embedding: Float32Array;
  readonly dimensions: number;
  readonly pose: Float32Array;
  readonly confidence: Float32Array;
  /** Each object's cluster, numbered from the largest, and how many there are. */
  readonly cluster: Int32Array;
  readonly clusters: number;
  /** The contents of config.json and model.safetensors, which `openRun` takes. */
  readonly files: ModelFiles;
}

function checkIgnored({ ignore = [] }: ExploreOptions): void {
  const other = ignore.find((name) => name !== 'size' && name !== 'brightness');
  if (other) throw new UsageError(`\`ignore\` takes size and brightness, but got ${other}.`);
}

async function conclude(done: Learnt, known?: readonly Float32Array[]): Promise<Exploration> {
  const { task, learnt: set } = done;
  const network = done.network as With<'encode' | 'explored'>;
  const { out, signal } = task.options;
  signal?.throwIfAborted();
  const encoded = await encodeSet(network, set, task.options, known);
  if (out !== undefined) {
    const disk = diskFor('`out`');
    for (const format of ['.npz', '.csv'] as const)
      await disk.writeTable(disk.join(out, `objects${format}`), format, set, blocksOf(encoded, format));
  }
  return {
    ...task.result(set),
    ...(encoded as Required<typeof encoded>),
    labels: set.labels,
    classes: set.classes,
    clusters: network.explored.clusters.count,
    files: await filesOf(done),
  };
}

/**
 * Embeds, aligns and clusters images of single objects, as `gsub explore` does. No labels are needed.
 * With `out` it writes a run folder with objects.npz and objects.csv. A stopped call goes on with `resume`.
 * @param data A path or a data set's name, or images in memory.
 * @returns Plain values. `openRun` opens the folder or the result's `files`, to place new images alike.
 * @example const { embedding, cluster } = await explore('cells/', { out: 'runs/cells' });
 * @see {@link openRun}
 */
export async function explore(data: Data, options: ExploreOptions = {}): Promise<Exploration> {
  checkSettings('explore', options, EXPLORE_OPTIONS);
  checkIgnored(options);
  let vectors: Float32Array[] | undefined;
  const done = await learn(data, pick(options, EXPLORE_OPTIONS), {
    defaults: { group: 'e2', pose: 'templates' },
    async explore(set, templates, settings, task): Promise<Explored> {
      const { clusters: count, seed } = settings;
      if (count && count > set.count)
        throw new UsageError(
          `${plural(set.count, 'image')} cannot make ${count} clusters. Lower \`clusters\`.`,
        );
      const embedding = await embeddingFor(set, templates, settings);
      vectors = await embeddingsOf({ templates, embedding }, set, settings);
      settings.onProgress?.({ stage: 'clustering', done: 0, total: 1 });
      const clusters = findClusters(vectors, { count, seed });
      if (count && clusters.count < count)
        task.note(`Made ${plural(clusters.count, 'cluster')}, since only so many images differ.`);
      return { templates, embedding, clusters };
    },
  });
  try {
    return await conclude(done, vectors);
  } finally {
    done.network.model.dispose();
  }
}
