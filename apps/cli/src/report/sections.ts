import type { ImageSet } from '@gsub/datasets';
import type { GroupAutoencoder } from '@gsub/gae';
import type { InvariantClassifier } from '@gsub/gconv';
import * as tf from '@tensorflow/tfjs-core';
import { rowsOf, take, tensorOf } from '../batches.js';
import { nameOf, range } from '../data.js';
import { argMax, codesOf, equivarianceOf, probabilitiesOf } from '../measures.js';
import { type Autoencoder, type Model, titleOf } from '../models.js';
import { principalCoordinates } from '../neighbours.js';
import { figure, plural } from '../outcome.js';
import { type Html, html, type Painter, section, table } from './html.js';

export const SHOWN = 8;

const first = (set: ImageSet, count: number): ImageSet => set.select(range(Math.min(count, set.count)));

const paintSet = (set: ImageSet, paint: Painter): Promise<Html[]> =>
  Promise.all(range(set.count).map((i) => paint(set.image(i), nameOf(set, i))));

const paintTensor = async (images: tf.Tensor, title: string, paint: Painter): Promise<Html[]> =>
  Promise.all(rowsOf(await take(images), images.shape[0]).map((image) => paint(image, title)));

/** The first few images over each model's reconstructions of them. */
export async function reconstructions(
  models: readonly Autoencoder[],
  all: ImageSet,
  paint: Painter,
): Promise<Html> {
  const set = first(all, SHOWN);
  const images = tensorOf(set);
  const rows: [string, Html[]][] = [['input', await paintSet(set, paint)]];
  for (const model of models)
    rows.push([titleOf(model), await paintTensor(await model.reconstruct(images), 'reconstruction', paint)]);
  images.dispose();
  return table(rows);
}

export async function poseEdits(model: GroupAutoencoder, set: ImageSet, paint: Painter): Promise<Html> {
  const { group, motions } = model;
  const images = tensorOf(set, [0]);
  const { invariant, poses } = await model.encode(images);
  const [down, right] = group.shape.map((side) => Math.round(side / 4));
  const turns = group.fibre.matrices.slice(1, 5).map((matrix) => {
    const { rotate, flip } = group.orientation({ ...group.identity, matrix });
    return [
      [flip && 'flipped', rotate > 0 && `turned ${rotate}°`].filter(Boolean).join(', '),
      { matrix },
    ] as const;
  });
  const edits = [
    ['as found', {}],
    [`${right} right`, { shift: [0, right] }],
    [`${down} down`, { shift: [down, 0] }],
    ...(motions === group ? [] : [['turned 30°', { rotate: 30 }] as const]),
    ...turns,
  ] as const;
  const moved = [];
  for (const [title, motion] of edits) {
    moved.push(
      ...(await paintTensor(
        model.decode({ invariant, poses: [motions.mul(motions.element(motion), poses[0])] }),
        title,
        paint,
      )),
    );
  }
  tf.dispose([images, invariant]);
  const cells = [...(await paintSet(first(set, 1), paint)), ...moved];
  return section(
    'Editing the pose',
    'One code, decoded at different poses.',
    table([['', cells]], ['input', ...edits.map(([title]) => title)]),
  );
}

export async function codeSwaps(model: GroupAutoencoder, all: ImageSet, paint: Painter): Promise<Html> {
  const set = first(all, 4);
  const [images, originals] = [tensorOf(set), await paintSet(set, paint)];
  const { invariant, poses } = await model.encode(images);
  const rows: [Html, Html[]][] = [];
  for (const [i, pose] of poses.entries()) {
    rows.push([
      originals[i],
      await paintTensor(model.decode({ invariant, poses: poses.map(() => pose) }), 'swapped', paint),
    ]);
  }
  tf.dispose([images, invariant]);
  return section(
    'Swapping codes',
    'Each picture has the code of the image above it and the pose of the image on its left.',
    table(rows, originals),
  );
}

const CELLS = 16;

/** Thumbnails at the first two principal components of their codes, one to a cell of a grid. */
export async function codeMap(model: Autoencoder, all: ImageSet, paint: Painter): Promise<Html> {
  const set = first(all, 1000);
  const points = principalCoordinates(
    (await codesOf(model, set)).map(({ values }) => values),
    2,
  );
  const [column, row] = [0, 1].map((axis) => {
    const sorted = points.map((point) => point[axis]).sort((a, b) => a - b);
    const trim = Math.floor(sorted.length / 100);
    const [low, high] = [sorted[trim], sorted[sorted.length - 1 - trim]];
    return (index: number): number =>
      Math.max(0, Math.min(CELLS - 1, Math.floor((CELLS * (points[index][axis] - low)) / (high - low || 1))));
  });
  const occupants = new Map(range(set.count).map((index) => [row(index) * CELLS + column(index), index]));
  const percent = (cells: number): string => `${(100 * cells) / CELLS}%`;
  const thumbnails = [...occupants.values()].map((index) =>
    paint(
      set.image(index),
      nameOf(set, index),
      `left:${percent(column(index))};top:${percent(row(index))};width:${percent(0.95)}`,
    ),
  );
  const explanation = `${plural(set.count, 'image')} by the two main directions of their codes, one shown in each cell. Point at one for its name.`;
  return section(
    'Map of the codes',
    explanation,
    html`<div class="map">${await Promise.all(thumbnails)}</div>`,
  );
}

export async function predictions(
  model: InvariantClassifier,
  classes: readonly string[],
  all: ImageSet,
  paint: Painter,
): Promise<Html> {
  const set = first(all, SHOWN);
  const rows = await probabilitiesOf(model, set);
  return table([
    ['input', await paintSet(set, paint)],
    ['label', range(set.count).map((i) => set.classes?.[set.labels?.[i] as number])],
    ['predicted', rows.map((row) => classes[argMax(row)])],
    ['probability', rows.map((row) => row[argMax(row)].toFixed(2))],
  ]);
}

export async function equivariance(
  models: readonly Model[],
  all: ImageSet,
): Promise<{ markup: Html; errors: Record<string, number>[] }> {
  const set = first(all, 4);
  const results = [];
  for (const model of models) results.push(await equivarianceOf(model, set));
  const errors = results.map((result) => result.errors);
  const explanation =
    `The largest change in any value when ${plural(set.count, 'image')} are moved by ${results[0].elements} elements of ${results[0].group}, ` +
    'after moving image outputs back. 0 means that no bit differs.';
  const rows = models.map((model, i) => [titleOf(model), Object.values(errors[i]).map(figure)] as const);
  return { markup: section('Equivariance error', explanation, table(rows, Object.keys(errors[0]))), errors };
}
