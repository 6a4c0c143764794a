// The distribution of each plane's values in an object's core, its body and its rim. It is for colour pictures and for stains
// among neighbours, where what is background is in doubt, and so the other blocks, which take that out, lose the colours.
import type { Templates } from '@gsub/poses';
import { boxPoints, isVolume, mean, range } from '@gsub/support/internal';
import type { Cutter } from '../cutter.js';
import { standardised, type Weights } from '../weights.js';
import type { Block, Gauge, Sample } from './block.js';
import { reducedByPlane } from './reduce.js';

const VARIANCE = 0.8;
/** Where each zone ends, over the objects' radius. */
const ZONES = { core: 0.33, body: 0.66, rim: 1.1 };
/** The sorted values are averaged between these shares of them, which is smoother than a quantile. */
const CUTS = [0, 0.04, 0.2, 0.4, 0.6, 0.8, 0.96, 1];

const isMixture = (weights: readonly number[]): boolean => weights.filter(Boolean).length > 1;

function open({ matcher, templates, side, step, ignore }: Cutter): Gauge {
  const points = boxPoints([side, side]).filter(([row, column]) => side <= 32 || (row + column) % 2 === 0);
  const radius = Math.max(6, templates.radius / step);
  const zoneOf = (point: number[]): number =>
    Object.values(ZONES).findIndex(
      (end) => Math.hypot(...point.map((i) => i - (side - 1) / 2)) < end * radius,
    );
  const zones = Object.keys(ZONES).map((_, zone) =>
    Int32Array.from(
      points.filter((point) => zoneOf(point) === zone),
      ([row, column]) => row * side + column,
    ),
  );
  return {
    features: range(templates.mix.length).flatMap((plane) =>
      Object.keys(ZONES).flatMap((zone) =>
        range(CUTS.length - 1).map((part) => ({ name: `${zone}${part}`, planes: [plane] })),
      ),
    ),
    measure: ({ patches }) =>
      patches.flatMap(({ values }, plane) => {
        const patch = matcher.space.view(values);
        const scaled = (level: number): number =>
          ignore.includes('brightness')
            ? level / patches[0].height
            : level + matcher.foreground.grounds[plane];
        return zones.flatMap((places) => {
          const sorted = new Float32Array(places.length).map((_, i) => patch[places[i]]).sort();
          return CUTS.slice(1).map((end, part) =>
            scaled(
              mean(sorted.subarray(Math.floor(CUTS[part] * sorted.length), Math.ceil(end * sorted.length))) ||
                0,
            ),
          );
        });
      }),
  };
}

/** A plane's features share one scale, so that a background which hardly varies hardly counts. */
function learn(sample: Sample): Weights {
  const weights = standardised(sample.rows, sample.retested, VARIANCE);
  const { gains, deviations = [] } = weights;
  const planes = sample.features.map((feature) => feature.planes[0]);
  const usual = planes.map((plane) =>
    Math.sqrt(mean(deviations.filter((_, i) => planes[i] === plane).map((value) => value ** 2))),
  );
  return reducedByPlane(
    { ...weights, gains: gains.map((gain, i) => (gain * deviations[i]) / usual[i] || 0) },
    sample,
  );
}

export const colour: Block = {
  name: 'colour',
  version: 1,
  axes: 36,
  suits: ({ shape, mix, centred }: Templates) =>
    !isVolume(shape) && mix.length > 1 && (centred || mix.some(isMixture)),
  open,
  learn,
};
