// Each plane's texture, outlines and brightness, and how the planes overlap.
import { principalAxes } from '@gsub/analysis/internal';
import { dot } from '@gsub/arrays/internal';
import { PARTS, RINGS, type Sampler } from '@gsub/poses/internal';
import { isVolume, pack, range } from '@gsub/support/internal';
import { type Cutter, TINY } from '../cutter.js';
import { PlaneTexture } from '../texture/plane-texture.js';
import { VolumeTexture } from '../texture/volume-texture.js';
import { type Rows, standardised, type Weights, weigher } from '../weights.js';
import type { Block, Feature, Gauge, Sample } from './block.js';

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

/** The leading principal components of the features at `places`, each as a row over all features. */
function componentsOf(rows: Rows, places: readonly number[], count: number): Float64Array[] {
  const own = rows.map((row) => Float32Array.from(places, (place) => row[place]));
  const { vectors } = principalAxes(own, new Float64Array(places.length));
  return vectors.slice(0, count).map((vector) => {
    const axis = new Float64Array(rows[0].length);
    for (const [i, place] of places.entries()) axis[place] = vector[i];
    return axis;
  });
}

/** Where there are too many features, each plane is reduced by itself, so that every axis still belongs to one. */
function learn({ features, rows, retested, room }: Sample): Weights {
  const weights = standardised(rows, retested, VARIANCE);
  if (features.length <= room) return weights;
  const weigh = weigher(weights);
  const weighed = rows.map((row) => weigh(row).slice());
  const ofPlanes: number[][] = [];
  const overlaps: number[] = [];
  for (const [place, { planes }] of features.entries()) {
    ofPlanes[planes[0]] ??= [];
    (planes.length > 1 ? overlaps : ofPlanes[planes[0]]).push(place);
  }
  const axes = ofPlanes.flatMap((places, plane) => {
    const count = Math.floor((room - overlaps.length + ofPlanes.length - 1 - plane) / ofPlanes.length);
    return componentsOf(weighed, places, count);
  });
  return {
    ...weights,
    axes: pack([...axes, ...overlaps.flatMap((place) => componentsOf(weighed, [place], 1))]),
  };
}

export const texture: Block = { name: 'texture', version: 1, open, learn };
