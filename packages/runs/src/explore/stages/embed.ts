import { Embedder, type Embedding } from '@gsub/embedding';
import { unpackPoses } from '@gsub/gconv/internal';
import type { Element } from '@gsub/groups';
import type { Templates } from '@gsub/poses';
import { gridOf, withoutUndefined } from '@gsub/support/internal';
import { joinedAxes } from '../../features/join.js';
import { learnFeatures } from '../../features/learn.js';
import type { EmbeddingModel, Features } from '../../features/model.js';
import { embeddingsOf } from '../../jobs/measure.js';
import type { Measurements } from '../../jobs/measurements.js';
import { EMBEDDING, FEATURES } from '../../stored/schemas.js';
import { poseColumns } from '../../table/measured-columns.js';
import { type NewColumn, numbered } from '../../table/table.js';
import { pose } from './pose.js';
import type { Stage, Subject } from './stage.js';

const EXACT_POSE = 'exact pose';

/** Each object's pose with all its digits, so that no later stage need match it again. */
export const posesIn = ({ table, images }: Subject): Element[] =>
  unpackPoses(table.values<Int32Array>(EXACT_POSE), gridOf(images.shape).length);

/** Runs of format 2 stored only the blocks' weights. */
const featuresOf = (fitted: Features | Embedding): Features =>
  'embedding' in fitted ? fitted : { embedding: fitted };

export const modelIn = (
  { fittedBy, weights }: Pick<Subject, 'fittedBy' | 'weights'>,
  fitted: Features | Embedding | undefined = fittedBy(embed),
): EmbeddingModel => ({
  ...featuresOf(fitted as Features | Embedding),
  templates: fittedBy(pose) as Templates,
  weights,
});

/** An embedder takes far longer to make than one image does to embed. */
const knownAxes = new WeakMap<object, readonly string[]>();

function axesOf({ templates, embedding, sight, join }: EmbeddingModel): readonly string[] {
  if (join) return joinedAxes(join);
  const axes = knownAxes.get(embedding) ?? new Embedder(sight?.templates ?? templates, embedding).axes;
  knownAxes.set(embedding, axes);
  return axes;
}

function columnsOf(model: EmbeddingModel, found: Measurements): NewColumn[] {
  const axes = axesOf(model);
  return [
    {
      name: 'embedding',
      meaning: "The object's shape, texture and size, whatever its pose",
      headings: numbered('e', axes.length),
      axes,
      values: found.vectors,
    },
    {
      name: 'size',
      meaning: 'The diameter of a disc or ball that is as spread out as the object',
      unit: "the file's pixels",
      values: found.columns.size as Float32Array,
    },
    ...poseColumns(found, gridOf(model.templates.shape).length),
    {
      name: EXACT_POSE,
      meaning: 'The bits of its pose in float64',
      values: found.elements as Int32Array,
      files: [],
    },
  ];
}

export const embed: Stage<Features | Embedding> = {
  name: 'embed',
  method: 'features',
  version: 1,
  needs: ['pose'],
  scope: 'model',
  schema: FEATURES,
  settings: ({ ignore = [], seed, features, channels, weightsHash, precision }) => ({
    ignore: [...new Set(ignore)].sort(),
    seed,
    ...withoutUndefined({
      features: features === 'default' ? undefined : features,
      channels,
      weights: weightsHash,
      precision: weightsHash && (precision ?? 'int8'),
    }),
  }),
  async fit(fitting) {
    const { features, found } = await learnFeatures(fitting, fitting.fittedBy(pose) as Templates);
    return { fitted: features, columns: found && columnsOf(modelIn(fitting, features), found) };
  },
  async apply(fitted, subject) {
    if (subject.shareOut) return subject.shareOut();
    const model = modelIn(subject, fitted);
    return columnsOf(
      model,
      await embeddingsOf(model, subject.images, subject.options, subject.stash?.('all')),
    );
  },
};

export const embedOfFormat2: Stage<Features | Embedding> = { ...embed, method: 'blocks', schema: EMBEDDING };
