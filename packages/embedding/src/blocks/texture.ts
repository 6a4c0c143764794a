// Each plane's texture, outlines and brightness, and how the planes overlap.
import { dot } from '@gsub/arrays/internal';
import { PARTS, RINGS, type Sampler } from '@gsub/poses/internal';
import { isVolume, range } from '@gsub/support/internal';
import { type Cutter, TINY } from '../cutter.js';
import { PlaneTexture } from '../texture/plane-texture.js';
import { VolumeTexture } from '../texture/volume-texture.js';
import { standardised, type Weights } from '../weights.js';
import type { Block, Feature, Gauge, Sample } from './block.js';
import { reducedByPlane } from './reduce.js';

const VARIANCE = 1.5;

const frequencyCount = ({ frequencies }: Sampler): number => frequencies[frequencies.length - 1] + 1;

const powerNames = (sampler: Sampler): string[] => [
  ...['value', 'edge'].flatMap((part) => range(frequencyCount(sampler)).map((k) => `${part}_power${k}`)),
  ...['value', 'edge'].flatMap((part) => range(RINGS).map((ring) => `${part}_ring${ring}`)),
];

/** For values and for edges: the power at each angular frequency, and the mean in each ring. */
function powersOf(spectrum: Float32Array, sampler: Sampler, plane: number): number[] {
  const { rows, frequencies } = sampler;
  const count = frequencyCount(sampler);
  const powers = new Float64Array(2 * count);
  const first = plane * PARTS * RINGS;
  for (let line = 0; line < frequencies.length; line++) {
    for (let i = 0; i < PARTS * RINGS; i++) {
      const value = spectrum[line * rows + first + i];
      powers[(i < RINGS ? 0 : count) + frequencies[line]] += value * value;
    }
  }
  return [...powers.map((power) => Math.log(power + 1e-4)), ...spectrum.subarray(first, first + 2 * RINGS)];
}

function open({ matcher, templates, side, ignore }: Cutter): Gauge {
  const { space, sampler } = matcher;
  const gauge = new (isVolume(templates.shape) ? VolumeTexture : PlaneTexture)(space, side);
  const planes = range(templates.mix.length);
  const pairs = planes.flatMap((a) => range(a).map((b) => [b, a]));
  const ofEachPlane = (names: readonly string[]): Feature[] =>
    planes.flatMap((plane) => names.map((name) => ({ name, planes: [plane] })));
  return {
    features: [
      ...ofEachPlane(['polarity', ...gauge.names.shapes, ...powerNames(sampler)]),
      ...ofEachPlane(['brightness', 'brightness_sum', 'brightness_norm', ...gauge.names.strengths]),
      ...pairs.map((pair) => ({ name: 'overlap', planes: pair })),
    ],
    measure({ match, patches }) {
      // Without brightness, each strength counts against the first plane's height.
      const base = ignore.includes('brightness') ? Math.log(patches[0].height) : 0;
      const [shapes, strengths]: number[][] = [[], []];
      for (const [plane, { values, height, sum, norm, polarity }] of patches.entries()) {
        const found = gauge.of(values, height + 1e-4);
        shapes.push(polarity, ...found.shapes, ...powersOf(match.spectrum, sampler, plane));
        for (const strength of [height, sum, norm].map(Math.log).concat(found.strengths))
          strengths.push(strength - base);
      }
      const views = patches.map(({ values }) => space.view(values));
      const squares = pairs.length > 0 ? views.map((view) => dot(view, view)) : [];
      const overlaps = pairs.map(
        ([a, b]) => dot(views[a], views[b]) / (Math.sqrt(squares[a] * squares[b]) + TINY),
      );
      return shapes.concat(strengths, overlaps);
    },
  };
}

function learn(sample: Sample): Weights {
  const weights = standardised(sample.rows, sample.retested, VARIANCE);
  return sample.features.length <= sample.room ? weights : reducedByPlane(weights, sample);
}

export const texture: Block = { name: 'texture', version: 1, open, learn };
