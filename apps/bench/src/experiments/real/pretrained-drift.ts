// How far each embedding moves when a picture is turned by any angle, padded or unevenly lit.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { distance, nearest, typicalDistance } from '@gsub/analysis';
import type { AnySet, Detail } from '@gsub/datasets/internal';
import { encodePng, loadImages } from '@gsub/datasets/node';
import { loadFields } from '@gsub/datasets/node/internal';
import { e2 } from '@gsub/groups';
import { learnTemplates } from '@gsub/poses';
import { Random } from '@gsub/random';
import { explore, openRun } from '@gsub/runs';
import { publishedWeights } from '@gsub/runs/node/internal';
import { byTemplates, wrap } from '@gsub/subsampling';
import { mean, quantile, range, rowsOf } from '@gsub/support/internal';
import { VisionTransformer } from '@gsub/transformer';
import * as tf from '@tensorflow/tfjs-core';
import { type Experiment, type Figures, few } from '../experiment.js';
import { neededFile } from '../shared-file.js';
import { earlierRelease } from './earlier-release.js';
import { placed } from './turned-digits.js';

const RELEASE = 'e55aa01';
const [WRAPPED, VIEW] = [112, 168];

type Grey = Pick<Detail, 'shape' | 'values'>;

/** In the middle of a white image. */
function padded({ shape: [height, width], values }: Grey, rows: number, columns: number): Grey {
  const result = new Float32Array(rows * columns).fill(1);
  const first = ((rows - height) >> 1) * columns + ((columns - width) >> 1);
  for (const [row, own] of rowsOf(values, height).entries()) result.set(own, first + row * columns);
  return { shape: [rows, columns, 1], values: result };
}

const longestOf = ({ shape: [height, width] }: Grey): number => Math.max(height, width);

const CHANGES: Record<string, (image: Grey, random: Random) => Grey> = {
  none: (image) => image,
  rotated(image, random) {
    const side = longestOf(image);
    return {
      shape: [side, side, 1],
      values: placed(
        padded(image, side, side).values,
        side,
        side,
        { angle: random.uniform(0, 2 * Math.PI), shift: [0, 0] },
        1,
      ),
    };
  },
  padded: (image) => padded(image, Math.round(1.5 * image.shape[0]), Math.round(1.5 * image.shape[1])),
  dimmed: ({ shape, values }) => ({
    shape,
    values: values.map(
      (value, i) =>
        value *
        (1 -
          0.2 *
            (((Math.floor(i / shape[1]) + 0.5) / shape[0] - 0.5) ** 2 +
              (((i % shape[1]) + 0.5) / shape[1] - 0.5) ** 2)),
    ),
  }),
};

async function writeChanged(images: AnySet, change: string, folder: string): Promise<string> {
  if (existsSync(join(folder, `${images.count - 1}.png`))) return folder;
  mkdirSync(folder, { recursive: true });
  for (const index of range(images.count)) {
    const original = images.detail?.(index) ?? { shape: images.shape, values: images.image(index) };
    const {
      shape: [height, width],
      values,
    } = CHANGES[change](original, new Random(index).fork(change));
    writeFileSync(join(folder, `${index}.png`), await encodePng(values, [height, width, 1]));
  }
  return folder;
}

type Embed = (folder: string) => Promise<Float32Array[]>;

/** DINOv2's class token by itself, and through `wrap`. */
async function frozenNetworks(learnt: string): Promise<{ methods: Record<string, Embed>; dispose(): void }> {
  const model = new VisionTransformer(await publishedWeights({ mayDownload: true, onNote: console.error }), {
    precision: 'int8',
  });
  const read = async (folder: string) => (await loadImages(folder, { size: WRAPPED })).images;
  const network = (images: tf.Tensor): tf.Tensor =>
    tf.tidy(() =>
      model.classTokens(
        tf.tile(tf.image.resizeBilinear(images as tf.Tensor4D, [VIEW, VIEW], false, true), [1, 1, 1, 3]),
      ),
    );
  const through =
    (apply: (images: tf.Tensor) => tf.Tensor | Promise<tf.Tensor>): Embed =>
    async (folder) => {
      const images = await read(folder);
      const rows: Float32Array[] = [];
      for (const index of range(images.count)) {
        const image = tf.tensor(images.image(index), [1, ...images.shape]);
        const features = await apply(image);
        rows.push(await features.data<'float32'>());
        tf.dispose([image, features]);
      }
      return rows;
    };
  const finder = byTemplates(await learnTemplates(await read(learnt)));
  const methods = {
    'class token': through(network),
    'class token, wrapped': through(wrap(network, e2([WRAPPED, WRAPPED]), { output: 'invariant', finder })),
  };
  return { methods, dispose: () => model.dispose() };
}

export const pretrainedDrift: Experiment = async (settings) => {
  const { out, seed, trial } = settings;
  const { images } = await loadFields(
    neededFile('objects/plankton.zip'),
    { size: 64, selectChannels: [0], count: trial ? 60 : undefined },
    { extra: 'detail' },
  );
  const some = (period: number, first: number): AnySet =>
    images.select(range(images.count).filter((index) => index % period === first));
  const learnt = await writeChanged(some(6, 0), 'none', resolve(out, 'learnt'));
  const folders: Record<string, string> = {};
  for (const change of Object.keys(CHANGES))
    folders[change] = await writeChanged(some(few(settings, 10, 20), 1), change, resolve(out, change));

  const byRun = async (
    library: { explore: typeof explore; openRun: typeof openRun },
    options: object,
  ): Promise<Embed> => {
    const run = await library.openRun((await library.explore(learnt, { seed, ...options })).files);
    return async (folder) => {
      const { embedding, count } = await run.encode(folder);
      return rowsOf(embedding as Float32Array, count);
    };
  };
  const frozen = await frozenNetworks(learnt);
  const methods: Record<string, Embed> = {
    ...frozen.methods,
    dinov2: await byRun({ explore, openRun }, { steps: 0, features: 'dinov2' }),
    default: await byRun({ explore, openRun }, { steps: 0 }),
    ...(!trial && { [RELEASE]: await byRun(await import(earlierRelease(RELEASE, out)), { steps: 1 }) }),
  };
  const figures: Figures = {};
  for (const [method, embed] of Object.entries(methods)) {
    console.error(`${method}…`);
    const before = await embed(folders.none);
    for (const change of Object.keys(CHANGES).slice(1)) {
      const after = await embed(folders[change]);
      figures[`${method}, ${change}`] = {
        drift:
          quantile(
            after.map((row, i) => distance(row, before[i])),
            0.5,
          ) / typicalDistance(before),
        'found again': mean(after.map((row, i) => Number(nearest(before, row, 1)[0].index === i))),
      };
    }
  }
  frozen.dispose();
  return figures;
};
