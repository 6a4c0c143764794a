// `explore` is a row of stages (stages/) that each add columns to one table (../table/). plan.ts settles what a call is to
// do, prepare.ts reads the images, set-up.ts joins those two, and pipeline.ts runs the stages or takes their results from
// the run's folder (stored/).
import { checkSettings } from '@gsub/support/internal';
import type { Lock } from '@gsub/support/node/internal';
import type { ModelFiles } from '@gsub/train';
import { diskFor } from '../disk.js';
import { type Codes, codesIn } from '../jobs/encode.js';
import type { Data } from '../options/common.js';
import { EXPLORE_OPTIONS, type ExploreOptions } from '../options/exploring.js';
import { clusterWords, measuresIn } from '../table/measures.js';
import { atlasOf } from './atlas.js';
import { batchNotes } from './batches.js';
import { writeModel, writeResults, writeThumbnails } from './outputs.js';
import { checkChoices } from './plan.js';
import { type SharingHooks, setUp } from './set-up.js';
import { autoencode } from './stages/autoencode.js';
import { cluster } from './stages/cluster.js';
import type { TrainingHooks } from './stages/stage.js';
import type { Store } from './stored/store.js';
import { filesOf, fittedIn } from './stored/stored-run.js';

/** Rows are in the data's order. */
export interface Exploration extends Codes {
  /** [count × dimensions] */
  readonly embedding: Float32Array;
  readonly dimensions: number;
  readonly axes: readonly string[];
  readonly pose: Float32Array;
  readonly confidence: Float32Array;
  readonly size: Float32Array;
  /** Each object's cluster, numbered from the largest, and how many there are. */
  readonly cluster: Int32Array;
  readonly clusters: number;
  /** A few words for each cluster, such as "large, round, dim in GFP". */
  readonly clusterWords: readonly string[];
  /** The named measures, such as `area` and `solidity`, by their headings. NaN is for no value. */
  readonly measures: Readonly<Record<string, ArrayLike<number>>>;
  /** A UMAP of the embedding, as [count × 2]. */
  readonly map: Float32Array;
  /** The distance to an object's neighbours, over the usual one. */
  readonly outlier: Float32Array;
  /** Where only some objects have labels: each one's own or else a guess, as an index into `classes`, and its probability. With `like`, each one's guess. */
  readonly predicted?: Int32Array;
  readonly probability?: Float32Array;
  /** The stages that this call worked out. The others' results were in the run already. */
  readonly redone: readonly string[];
  /** The contents of atlas.html. */
  readonly html: string;
  /** The contents of config.json and model.safetensors, which `openRun` takes. */
  readonly files: ModelFiles;
}

async function exploreIn(
  source: Data,
  options: ExploreOptions & SharingHooks,
  store?: Store,
): Promise<Exploration> {
  const { pipeline, plan, flags, data, table, task, loaded, fields, channelNames } = await setUp(
    source,
    options,
    store,
  );
  const { images, preparation } = loaded;
  await pipeline.run();
  for (const text of batchNotes(table, flags)) task.note(text);

  const { records, redone } = pipeline;
  const result = task.result(images);
  const clusters = fittedIn(records, cluster)?.count ?? 0;
  const words = clusterWords(table, clusters);
  const html = await atlasOf(pipeline.subject(), words, {
    title: data.name,
    notes: result.notes,
    fields: fields.byName,
    channelNames,
  });
  const files = filesOf(data, records);
  if (store) {
    options.onProgress?.({ stage: 'writing', done: 0, total: 1 });
    options.signal?.throwIfAborted();
    const draft = store.startOutputs();
    await writeModel(draft, files, fittedIn(records, autoencode));
    await writeResults(draft, pipeline.subject(), html, preparation.alpha);
    await writeThumbnails(draft, options.out as string, pipeline.subject(), data.fingerprint);
    if (typeof source === 'string')
      await diskFor('`out`').writeSource(draft, options.out as string, source, plan.flags);
    await store.publishAll([...records.keys()], plan.mode === 'overwrite');
    options.onProgress?.({ stage: 'writing', done: 1, total: 1 });
  }
  return {
    ...result,
    ...(codesIn(table) as Required<ReturnType<typeof codesIn>>),
    map: table.values('map'),
    outlier: table.values('outlier'),
    ...(table.find('predicted') && {
      predicted: table.values<Int32Array>('predicted'),
      probability: table.values('probability'),
    }),
    clusters,
    clusterWords: words,
    measures: Object.fromEntries(measuresIn(table).map(({ name, values }) => [name, values])),
    redone,
    html,
    files,
  };
}

/** `explore`, in a folder whose lock the caller holds. */
export async function exploreLocked(
  data: Data,
  options: ExploreOptions & TrainingHooks & SharingHooks & { out: string },
  lock: Lock,
): Promise<Exploration> {
  const store = diskFor('`out`').openStore(options.out, lock);
  try {
    return await exploreIn(data, options, store);
  } catch (error) {
    if (!options.signal?.aborted) store.abandon();
    throw error;
  }
}

/**
 * Embeds, aligns, clusters and maps images of single objects, as `gsub explore` does. No labels are needed.
 * With `out` it writes a run folder with atlas.html, objects.npz and objects.csv. A stopped call goes on with `resume`,
 * `update` changes a run, and `like` applies one to a new batch.
 * @param data A path or a data set's name, or images in memory.
 * @returns Plain values. `openRun` opens the folder or the result's `files`, to place new images alike.
 * @example const { embedding, cluster, html } = await explore('cells/', { out: 'runs/cells' });
 * @see {@link openRun}
 */
export async function explore(data: Data, options: ExploreOptions = {}): Promise<Exploration> {
  checkSettings('explore', options, EXPLORE_OPTIONS);
  checkChoices(options);
  const { out } = options;
  if (out === undefined) return exploreIn(data, options);
  return diskFor('`out`').withLock(out, (lock) => exploreLocked(data, { ...options, out }, lock));
}
