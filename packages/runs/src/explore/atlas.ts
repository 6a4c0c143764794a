import { MOST_LAID_OUT } from '@gsub/analysis/internal';
import { type AtlasInput, type Column, renderAtlas } from '@gsub/atlas/internal';
import { rowsOf } from '@gsub/support/internal';
import { host } from '#host';
import { takeRows } from '../jobs/batches.js';
import type { Encoded } from '../jobs/encode.js';
import type { With } from '../kinds/network.js';
import type { Learnt } from '../training/learn.js';
import type { Overview } from './overview.js';
import { modesOf, typicalOf } from './portraits.js';

export type Figures = Required<Encoded> & Overview;

export interface Summary {
  readonly members: readonly (readonly number[])[];
  readonly averages: readonly Float32Array[];
  /** The columns of the user's tables, under headings that are free. */
  readonly table: Readonly<Record<string, readonly string[]>>;
  readonly fields: AtlasInput['fields'];
}

/** Gives the page what it shows of an explored set. */
export async function atlasOf(
  done: Learnt,
  figures: Figures,
  { members, averages, table, fields }: Summary,
): Promise<string> {
  const { task, data, learnt: set } = done;
  const network = done.network as With<'explored' | 'drawAligned'>;
  const { count, labels, classes = [], columns } = set;
  const [vectors, codes] = [figures.embedding, figures.invariant].map((values) => rowsOf(values, count));
  const { templates, embedding } = network.explored;
  const { scale: _, ...places } = columns ?? {};
  const named: Record<string, Column> = labels
    ? { label: Array.from(labels, (label) => classes[label] ?? '') }
    : {};
  const turns = /^e\d$/.test(templates.group)
    ? 'turns and flips'
    : /^se\d$/.test(templates.group)
      ? 'turns'
      : 'none';
  const ignored = {
    'turns and flips': 'position, rotation and reflection',
    turns: 'position and rotation',
    none: `the movements of ${templates.group}`,
  }[turns];
  const modes: AtlasInput['modes'][number][] = (await modesOf(network, codes, 4)).map((mode, i) => ({
    ...mode,
    title: `All objects, mode ${i + 1}`,
  }));
  for (const [cluster, own] of members.slice(0, members.length > 1 ? 12 : 0).entries()) {
    const found =
      own.length < 20
        ? []
        : await modesOf(
            network,
            own.map((object) => codes[object]),
            2,
          );
    modes.push(...found.map((mode, i) => ({ ...mode, title: `Cluster ${cluster}, mode ${i + 1}` })));
  }
  return renderAtlas({
    ...figures,
    title: data.name,
    names: set.names,
    shape: set.shape,
    radius: templates.radius,
    turns,
    notes: [
      `The map is a UMAP of an embedding of ${figures.dimensions} numbers, which ignores ${[...embedding.ignore, ignored].join(', ')}. No label was used for it, or for the clusters.`,
      ...(count > MOST_LAID_OUT
        ? [
            `UMAP laid out a sample of ${MOST_LAID_OUT.toLocaleString('en')}, and each other object was put among its nearest neighbours.`,
          ]
        : []),
      'Pictures are compressed, and their contrast is stretched alike for all. Measure on your own files, and not on these.',
      ...task.result(set).notes.map((note) => note.replaceAll('`', '')),
    ],
    vectors,
    conditions: { ...named, ...table },
    places,
    fields,
    clusters: members.map((own, cluster) => ({
      count: own.length,
      average: averages[cluster],
      typical: typicalOf(vectors, own),
    })),
    modes,
    encode: host.encodeJpeg,
    found: (objects) => objects.map((object) => set.image(object)),
    async drawn(objects) {
      const images = [];
      for (let first = 0; first < objects.length; first += 16)
        images.push(
          ...(await takeRows(
            network.drawAligned(objects.slice(first, first + 16).map((object) => codes[object])),
          )),
        );
      return images;
    },
    onPictures(made, total) {
      task.options.onProgress?.({ stage: 'drawing the atlas', done: made, total });
      task.options.signal?.throwIfAborted();
    },
  });
}
