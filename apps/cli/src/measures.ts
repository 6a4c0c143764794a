import type { ImageSet } from '@gsub/datasets';
import { ConvAutoencoder } from '@gsub/gae';
import { InvariantClassifier } from '@gsub/gconv';
import { Group } from '@gsub/groups';
import { foregroundAri, Monet } from '@gsub/monet';
import { measureEquivariance } from '@gsub/subsampling';
import * as tf from '@tensorflow/tfjs-core';
import { collect, mapImages, rowsOf, take } from './batches.js';
import type { Autoencoder, Model } from './models.js';

export const mean = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

export const argMax = (values: Float32Array): number =>
  values.reduce((best, value, i) => (value > values[best] ? i : best), 0);

export function squaredDistance(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return sum;
}

/** Each image's mean squared error. */
export const reconstructionErrors = (model: Autoencoder | Monet, set: ImageSet): Promise<number[]> =>
  collect(
    mapImages('reconstructing', set, async (images) => {
      const [given, made] = [await images.data<'float32'>(), await take(await model.reconstruct(images))].map(
        (all) => rowsOf(all, images.shape[0]),
      );
      return given.map((image, i) => squaredDistance(image, made[i]) / image.length);
    }),
  );

export const probabilitiesOf = (model: InvariantClassifier, set: ImageSet): Promise<Float32Array[]> =>
  collect(
    mapImages('classifying', set, async (images) =>
      rowsOf(await take(await model.predict(images)), images.shape[0]),
    ),
  );

/** Labels are matched by name, since the data need not hold all of the run's classes. */
export async function accuracyOf(
  model: InvariantClassifier,
  classes: readonly string[],
  set: ImageSet,
): Promise<{ accuracy: number; count: number }> {
  const labelled = set.select([...(set.labels?.keys() ?? [])].filter((index) => set.labels?.[index] !== -1));
  if (labelled.count === 0)
    throw new Error(
      'The data has no labels to score against. Put the images in a folder for each class, or pass --labels.',
    );
  if (!set.classes?.some((name) => classes.includes(name))) {
    throw new Error(
      `The data's labels, such as "${set.classes?.[0]}", are not the run's, such as "${classes[0]}".`,
    );
  }
  const hits = (await probabilitiesOf(model, labelled)).map((row, i) =>
    Number(classes[argMax(row)] === set.classes?.[labelled.labels?.[i] as number]),
  );
  return { accuracy: mean(hits), count: labelled.count };
}

export const segmentsOf = (model: Monet, set: ImageSet): AsyncGenerator<Uint8Array> =>
  mapImages('segmenting', set, async (images) =>
    rowsOf(await take(await model.segment(images)), images.shape[0]).map((row) => Uint8Array.from(row)),
  );

/** The mean over images, or undefined where the data has no segments. */
export async function foregroundAriOf(model: Monet, set: ImageSet): Promise<number | undefined> {
  const { segments } = set;
  return (
    segments &&
    mean((await collect(segmentsOf(model, set))).map((found, index) => foregroundAri(segments(index), found)))
  );
}

export interface Code {
  readonly values: Float32Array;
  /** Row, column, degrees anticlockwise, and 1 for a flip. */
  readonly pose?: readonly number[];
}

const codeTensor = async (model: Autoencoder, images: tf.Tensor): Promise<tf.Tensor> =>
  model instanceof ConvAutoencoder
    ? (await model.encode(images)).code
    : (await model.encode(images)).invariant;

export const codesOf = (model: Autoencoder, set: ImageSet): Promise<Code[]> =>
  collect(
    mapImages('encoding', set, async (images): Promise<Code[]> => {
      if (model instanceof ConvAutoencoder)
        return rowsOf(await take(await codeTensor(model, images)), images.shape[0]).map((values) => ({
          values,
        }));
      const { invariant, poses } = await model.encode(images);
      return rowsOf(await take(invariant), poses.length).map((values, i) => {
        const { rotate, flip } = model.motions.orientation(poses[i]);
        return { values, pose: [...poses[i].shift, rotate, Number(flip)] };
      });
    }),
  );

export interface Equivariance {
  readonly group: string;
  /** Whether the model claims to be exact. */
  readonly promised: boolean;
  /** The largest difference in each output, over all images and elements. */
  readonly errors: Record<string, number>;
  readonly elements: number;
}

function outputsOf(model: Model): Record<string, (images: tf.Tensor) => Promise<tf.Tensor>> {
  if (model instanceof InvariantClassifier) return { probabilities: (images) => model.predict(images) };
  const reconstruction = (images: tf.Tensor): Promise<tf.Tensor> => model.reconstruct(images);
  if (!(model instanceof Monet)) return { code: (images) => codeTensor(model, images), reconstruction };
  const segments = async (images: tf.Tensor): Promise<tf.Tensor> =>
    tf.tensor(Float32Array.from(await take(await model.segment(images))), [...images.shape.slice(0, 3), 1]);
  return { segments, reconstruction };
}

/** Under the model's own group. A baseline has none, and is measured under all that its grid allows. */
export async function equivarianceOf(model: Model, set: ImageSet, seed = 0): Promise<Equivariance> {
  const [height, width] = set.shape;
  const promised = model instanceof Monet ? model.config.equivariant : !(model instanceof ConvAutoencoder);
  const group = promised ? model.group : Group.of(height === width ? 'p4m' : 'pmm', [height, width]);
  const outputs = outputsOf(model);
  const errors: Record<string, number> = {};
  let [elements, batch] = [0, 0];
  const measure = async (images: tf.Tensor4D): Promise<number[]> => {
    for (const [name, network] of Object.entries(outputs)) {
      const found = await measureEquivariance(network, images, group, {
        seed: `${seed}/${batch++}`,
        shifts: Math.ceil(16 / group.fibre.order),
      });
      [errors[name], elements] = [Math.max(errors[name] ?? 0, found.absolute), found.elements];
    }
    return new Array(images.shape[0]).fill(0);
  };
  await collect(mapImages('checking', set, measure));
  return { group: group.name, promised, errors, elements };
}
