import { type Labels, type Region, regionsOf } from '@gsub/fields/internal';
import { Random, type Seed } from '@gsub/random';
import { quantile, range } from '@gsub/support/internal';
import type { Examples } from '@gsub/train';
import { type Field, normalised } from '../applying/intensity.js';
import { OUTPUTS } from '../network/architecture.js';
import { type Picture, sampleInto } from '../sampling.js';
import { flowsOf } from './flows.js';

export const CROP = 96;
/** Each crop depends on its number alone, so a resumed run sees the same ones. */
const CROPS = 2 ** 18;
/** The share of crops that are about an object. The others may lie anywhere. */
const ABOUT_OBJECTS = 0.8;

/** A field, ready to be cropped. */
export interface Example {
  readonly image: Picture;
  readonly flows: Picture;
  readonly regions: readonly Region[];
}

export const exampleOf = (field: Field, labels: Labels): Example => ({
  image: normalised(field),
  flows: { shape: [labels.height, labels.width, OUTPUTS], values: flowsOf(labels) },
  regions: regionsOf(labels),
});

/** The median over the fields of their objects' median width. */
export function typicalDiameter(examples: readonly Example[]): number {
  const areas = examples.flatMap(({ regions }) =>
    regions.length > 0
      ? quantile(
          regions.map(({ area }) => area),
          0.5,
        )
      : [],
  );
  return Number((2 * Math.sqrt(quantile(areas, 0.5) / Math.PI)).toPrecision(3));
}

const logUniform = (random: Random, most: number): number => most ** random.uniform(-1, 1);

/** At any angle, and at another size and shape. */
function cut(
  { image, flows, regions }: Example,
  random: Random,
  pixels: Float32Array,
  targets: Float32Array,
): void {
  const [height, width, channels] = image.shape;
  const about =
    random.uniform() < ABOUT_OBJECTS ? regions[random.integer(Math.max(1, regions.length))] : undefined;
  const middle = about
    ? [about.row, about.column].map((place) => place + random.uniform(-CROP / 3, CROP / 3))
    : [height, width].map((side) => random.uniform(0, side));
  // A field's edge is always along an axis, so half of the crops are too.
  const angle = random.uniform() < 0.5 ? 0 : random.uniform(0, 2 * Math.PI);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [step, stretch] = [logUniform(random, 1.5), logUniform(random, 1.12)];
  for (let i = 0; i < CROP * CROP; i++) {
    const down = (Math.floor(i / CROP) - CROP / 2) * step * stretch;
    const right = (((i % CROP) - CROP / 2) * step) / stretch;
    const row = middle[0] + cos * down - sin * right;
    const column = middle[1] + sin * down + cos * right;
    sampleInto(pixels, i * channels, image, row, column);
    sampleInto(targets, i * OUTPUTS, flows, row, column);
    const y = targets[i * OUTPUTS + 1];
    const x = targets[i * OUTPUTS + 2];
    targets[i * OUTPUTS + 1] = cos * y + sin * x;
    targets[i * OUTPUTS + 2] = cos * x - sin * y;
  }
}

/** Another contrast, background and noise for each channel. */
function relight(pixels: Float32Array, random: Random): void {
  const channels = pixels.length / CROP ** 2;
  const noise = random.fill(new Float32Array(pixels.length + 1), -1, 1);
  for (const channel of range(channels)) {
    const [gain, bend, offset] = [
      logUniform(random, 1.7),
      random.uniform(-0.3, 0.3),
      random.uniform(-0.05, 0.1),
    ];
    const roughness = 0.1 * random.uniform() ** 3;
    for (let i = channel; i < pixels.length; i += channels) {
      const value = pixels[i];
      // What lies beyond the field stays 0, as it is in use.
      if (value !== 0)
        pixels[i] =
          gain * (value + bend * Math.max(0, value * (1 - value))) +
          offset +
          roughness * (noise[i] + noise[i + 1]);
    }
  }
}

export function randomCrops(examples: readonly Example[], seed: Seed = 0): Examples {
  const channels = examples[0].image.shape[2];
  const source = new Random(seed).fork('crops');
  return {
    count: CROPS,
    batch(indices) {
      const [images, targets] = [channels, OUTPUTS].map((depth) => ({
        shape: [indices.length, CROP, CROP, depth],
        values: new Float32Array(indices.length * CROP * CROP * depth),
      }));
      for (const [row, index] of indices.entries()) {
        const random = source.fork(index);
        const [pixels, wanted] = [images, targets].map(({ shape, values }) =>
          values.subarray(row * CROP * CROP * shape[3], (row + 1) * CROP * CROP * shape[3]),
        );
        cut(examples[random.integer(examples.length)], random, pixels, wanted);
        relight(pixels, random);
      }
      return { images, targets };
    },
  };
}
