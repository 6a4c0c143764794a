import { Embedder, type Embedding } from '@gsub/embedding';
import { packPoses, unpackPoses } from '@gsub/gconv/internal';
import type { Element } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import { gridOf } from '@gsub/support/internal';
import { embeddingsOf } from '../../jobs/measure.js';
import { embeddingFor } from '../../kinds/templates.js';
import { EMBEDDING } from '../../stored/schemas.js';
import { poseColumns, vectorsIn } from '../../table/measured-columns.js';
import { numbered } from '../../table/table.js';
import { pose } from './pose.js';
import type { Stage, Subject } from './stage.js';

const EXACT_POSE = 'exact pose';

/** Each object's pose with all its digits, so that no later stage need match it again. */
export const posesIn = ({ table, images }: Subject): Element[] =>
  unpackPoses(table.values<Int32Array>(EXACT_POSE), gridOf(images.shape).length);

export const embed: Stage<Embedding> = {
  name: 'embed',
  method: 'blocks',
  version: 1,
  needs: ['pose'],
  scope: 'model',
  schema: EMBEDDING,
  settings: ({ ignore = [], seed }) => ({ ignore: [...new Set(ignore)].sort(), seed }),
  async fit({ images, flags: { ignore, seed }, options, fittedBy }) {
    return { fitted: await embeddingFor(images, fittedBy(pose) as Templates, { ...options, ignore, seed }) };
  },
  async apply(embedding, { images, options, fittedBy }) {
    const templates = fittedBy(pose) as Templates;
    const { axes } = new Embedder(templates, embedding);
    const found = await embeddingsOf({ templates, embedding }, images, options);
    return [
      {
        name: 'embedding',
        meaning: "The object's shape, texture and size, whatever its pose",
        headings: numbered('e', axes.length),
        axes,
        values: vectorsIn(found),
      },
      {
        name: 'size',
        meaning: 'The diameter of a disc or ball that is as spread out as the object',
        unit: "the file's pixels",
        values: Float32Array.from(found, ({ size = 0 }) => size),
      },
      ...poseColumns(found, gridOf(images.shape).length),
      {
        name: EXACT_POSE,
        meaning: 'The bits of its pose in float64',
        values: packPoses(found.map(({ element }) => element as Element)).values,
        files: [],
      },
    ];
  },
};
