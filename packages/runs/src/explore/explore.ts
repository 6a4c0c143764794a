import { findClusters } from '@gsub/analysis';
import { FieldPictures } from '@gsub/atlas/internal';
import { ImageSet } from '@gsub/datasets';
import { checkSettings, gridOf, isVolume, plural, rowsOf, UsageError } from '@gsub/support/internal';
import type { ModelFiles } from '@gsub/train';
import { host } from '#host';
import { diskFor } from '../disk.js';
import { embeddingsOf } from '../jobs/embed.js';
import { type Codes, type Encoded, encodeSet } from '../jobs/encode.js';
import type { Measurement } from '../jobs/measurers.js';
import { copiesWithin } from '../jobs/similar.js';
import type { Explored, With } from '../kinds/network.js';
import { embeddingFor } from '../kinds/templates.js';
import type { Data } from '../options/common.js';
import { EXPLORE_OPTIONS, type ExploreOptions } from '../options/exploring.js';
import { type Learnt, learn } from '../training/learn.js';
import { filesOf } from '../training/train.js';
import { atlasOf, type Summary } from './atlas.js';
import { guessesFor, overviewOf } from './overview.js';
import { averageOf, membersOf } from './portraits.js';
import { withFreeHeadings, writeTables } from './tables.js';

/** Rows are in the data's order. */
export interface Exploration extends Codes {
  /** [count × dimensions] */
  readonly embedding: Float32Array;
  readonly dimensions: number;
  readonly pose: Float32Array;
  readonly confidence: Float32Array;
  readonly size: Float32Array;
  /** Each object's cluster, numbered from the largest, and how many there are. */
  readonly cluster: Int32Array;
  readonly clusters: number;
  /** A UMAP of the embedding, as [count × 2]. */
  readonly map: Float32Array;
  /** The distance to an object's neighbours, over the usual one. */
  readonly outlier: Float32Array;
  /** Where only some objects have labels: each one's own or else a guess, as an index into `classes`, and its probability. */
  readonly predicted?: Int32Array;
  readonly probability?: Float32Array;
  /** The contents of atlas.html. */
  readonly html: string;
  /** The contents of config.json and model.safetensors, which `openRun` takes. */
  readonly files: ModelFiles;
}

const MOST_AVERAGED_LABELS = 200;

async function conclude(
  done: Learnt,
  fields: Summary['fields'],
  known?: readonly Measurement[],
): Promise<Exploration> {
  const { task, learnt: set } = done;
  const network = done.network as With<'encode' | 'explored' | 'alignAt'>;
  const { out, signal, onProgress } = task.options;
  const { count, labels, classes = [] } = set;
  signal?.throwIfAborted();
  const encoded = (await encodeSet(network, set, task.options, known)) as Required<Encoded>;
  const [vectors, poses] = [encoded.embedding, encoded.pose].map((values) => rowsOf(values, count));
  const overview = await overviewOf(vectors, copiesWithin(network), task);
  const figures = { ...encoded, ...overview };
  if (overview.duplicates[0]?.length === count)
    task.note('All the images are alike. See how they were read, in the atlas.');
  const guesses = guessesFor(vectors, set, task);
  const table = withFreeHeadings(task.table);

  const members = membersOf(encoded.cluster, network.explored.clusters.count);
  const ofLabels =
    labels && out !== undefined && classes.length <= MOST_AVERAGED_LABELS
      ? membersOf(labels, classes.length)
      : [];
  const averages: Float32Array[] = [];
  for (const own of [...members, ...ofLabels]) {
    averages.push(await averageOf(network, set, poses, own, task.watch));
    onProgress?.({ stage: 'averaging', done: averages.length, total: members.length + ofLabels.length });
  }
  const html = await atlasOf(done, figures, { members, averages, table, fields });

  if (out !== undefined) {
    const disk = diskFor('`out`');
    onProgress?.({ stage: 'writing', done: 0, total: 1 });
    await writeTables(out, set, figures, table, guesses);
    const names = averages.map((_, i) =>
      i < members.length
        ? `cluster-${i}`
        : `label-${classes[i - members.length].replace(/[^\p{L}\p{N}_-]+/gu, '_').slice(0, 80)}`,
    );
    const pictures = new ImageSet({
      count: names.length,
      shape: set.shape,
      image: (index) => averages[index],
      names,
    });
    await disk.writeAverages(disk.join(out, 'averages'), pictures, done.data.preparation.alpha);
    await disk.writeText(disk.join(out, 'atlas.html'), html);
  }
  const { duplicates: _, ...arrays } = figures;
  return {
    ...task.result(set),
    ...arrays,
    ...guesses,
    labels,
    classes: set.classes,
    clusters: members.length,
    html,
    files: await filesOf(done),
  };
}

/**
 * Embeds, aligns, clusters and maps images of single objects, as `gsub explore` does. No labels are needed.
 * With `out` it writes a run folder with atlas.html, objects.npz and objects.csv. A stopped call goes on with `resume`.
 * @param data A path or a data set's name, or images in memory.
 * @returns Plain values. `openRun` opens the folder or the result's `files`, to place new images alike.
 * @example const { embedding, cluster, html } = await explore('cells/', { out: 'runs/cells' });
 * @see {@link openRun}
 */
export async function explore(data: Data, options: ExploreOptions = {}): Promise<Exploration> {
  checkSettings('explore', options, EXPLORE_OPTIONS);
  const other = options.ignore?.find((name) => name !== 'size' && name !== 'brightness');
  if (other) throw new UsageError(`\`ignore\` takes size and brightness, but got ${other}.`);
  const { table: tablePath, ...rest } = options;
  if (tablePath !== undefined && typeof data !== 'string')
    throw new UsageError('`table` is for files, and these images are in memory.');
  const fields = new FieldPictures(host.encodeJpeg);
  let measured: Measurement[] | undefined;
  const done = await learn(data, rest, {
    defaults: (shape) => ({ group: isVolume(shape) ? 'e3' : 'e2', pose: 'templates' }),
    hooks: {
      keepsColumns: true,
      tablePath,
      onField: ({ name = '', shape, values }) => fields.add(name, shape, values),
    },
    async explore(set, templates, settings, task): Promise<Explored> {
      const { clusters: count, seed } = settings;
      if (count && count > set.count)
        throw new UsageError(
          `${plural(set.count, 'image')} cannot make ${count} clusters. Lower \`clusters\`.`,
        );
      const [side, scale] = [Math.max(...gridOf(set.shape)), Number(set.columns?.scale?.[0] ?? 1)];
      if (scale >= 2 && templates.radius < side / 5 && !settings.size)
        task.note(
          `Resizing left most objects under ${2 * templates.radius} pixels across. For more detail, pass \`size: ${2 * side}\`.`,
        );
      const embedding = await embeddingFor(set, templates, settings);
      measured = await embeddingsOf({ templates, embedding }, set, settings);
      settings.onProgress?.({ stage: 'clustering', done: 0, total: 1 });
      const clusters = findClusters(
        measured.map(({ vector }) => vector),
        { count, seed },
      );
      if (count && clusters.count < count)
        task.note(`Made ${plural(clusters.count, 'cluster')}, since only so many images differ.`);
      return { templates, embedding, clusters };
    },
  });
  try {
    return await conclude(done, fields.byName, measured);
  } finally {
    done.network.model.dispose();
  }
}
