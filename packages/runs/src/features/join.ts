// Brings our blocks and the pretrained features to one vector. Each block and channel is reduced by itself, so that every axis keeps a name.
import { evened, leadingAxes } from '@gsub/analysis/internal';
import { meanOf, projector } from '@gsub/arrays/internal';
import type { Random } from '@gsub/random';
import { groupBy, joinRows, mean, type Packed, pack, range, unpack } from '@gsub/support/internal';
import { type Pretrained, TOKENS_OF_PASS } from './pretrained.js';

interface Part {
  /** Its block and channel, as in `dinov2.c0`. */
  readonly name: string;
  /** Where its features are in a row. */
  readonly places: Int32Array;
  readonly centre: Float32Array;
  readonly gains: Float32Array;
  readonly axes: Packed;
}

export type Join = readonly Part[];

const LONGEST = 256;
/** The summed variances. Those of the pretrained features are shared among the passes. */
const VARIANCES = { own: 1, middleLayers: 1, lastClassToken: 1, lastPatches: 0.25 };

const sumOf = (values: ArrayLike<number>): number => mean(values) * values.length;

/** One gain for all, by which their variances sum to `wanted`. */
const together = (variances: Float64Array, wanted: number): Float64Array => {
  const total = sumOf(variances);
  return variances.map(() => (total > 1e-10 ? Math.sqrt(wanted / total) : 0));
};

/** A gain for each, by which they have equal variances. The middle layers need that, since a few of their features are huge. */
const each = (variances: Float64Array, wanted: number): Float64Array =>
  variances.map((variance) => (variance > 1e-10 ? Math.sqrt(wanted / variances.length / variance) : 0));

/** @param rows Our blocks' axes, which `ownAxes` names, and then the pretrained features. */
export function learnJoin(
  rows: readonly Float32Array[],
  ownAxes: readonly string[],
  { model, passes }: Pretrained,
  random: Random,
): Join {
  const centre = meanOf(rows);
  const variances = new Float64Array(centre.length);
  for (const row of rows)
    for (let i = 0; i < row.length; i++) variances[i] += (row[i] - centre[i]) ** 2 / rows.length;
  const ofPass = (centre.length - ownAxes.length) / passes.length;
  const width = ofPass / TOKENS_OF_PASS;
  const starts = passes.map((_, pass) => ownAxes.length + pass * ofPass);
  const gains = joinRows(Float64Array, [
    together(variances.subarray(0, ownAxes.length), VARIANCES.own),
    ...starts.flatMap((start) => {
      const own = variances.subarray(start, start + ofPass);
      return [
        each(own.subarray(0, -2 * width), VARIANCES.middleLayers / passes.length),
        together(own.subarray(-2 * width, -width), VARIANCES.lastClassToken / passes.length),
        together(own.subarray(-width), VARIANCES.lastPatches / passes.length),
      ];
    }),
  ]);

  const groups: [string, number[]][] = [
    ...passes.map((channels, pass): [string, number[]] => [
      `${model}.${channels.map((channel) => `c${channel}`).join('+')}`,
      range(ofPass, starts[pass]),
    ]),
    ...groupBy(ownAxes.keys(), (axis) => ownAxes[axis].split('.', 2).join('.')),
  ];
  const reduced = groups.map(([name, places]) => {
    const weighed = rows.map((row) =>
      new Float32Array(places.length).map((_, i) => (row[places[i]] - centre[places[i]]) * gains[places[i]]),
    );
    return leadingAxes(
      weighed,
      Math.min(LONGEST, Math.ceil((1.5 * LONGEST) / passes.length)),
      random.fork(name),
    );
  });
  // Each part has an axis, and the others go to the components with the most variance.
  const rest = reduced.flatMap(({ values }, part) => values.slice(1).map((value) => ({ part, value })));
  const chosen = rest.sort((a, b) => b.value - a.value).slice(0, LONGEST - groups.length);
  return groups.map(([name, places], part) => {
    const kept = reduced[part].vectors.slice(0, 1 + chosen.filter((own) => own.part === part).length);
    return {
      name,
      places: Int32Array.from(places),
      centre: Float32Array.from(places, (place) => centre[place]),
      gains: Float32Array.from(places, (place) => gains[place]),
      axes: pack(kept.length > 0 ? evened(kept) : [new Float64Array(places.length)]),
    };
  });
}

export const joinedAxes = (join: Join): string[] =>
  join.flatMap(({ name, axes }) => range(axes.rows).map((i) => `${name}.pc${i}`));

export function joiner(join: Join): (row: Float32Array) => Float32Array {
  const projectors = join.map(({ axes, places }) =>
    projector(unpack('axes of the embedding', axes, places.length)),
  );
  const length = join.reduce((sum, { places }) => sum + places.length, 0);
  return (row) => {
    const vector = joinRows(
      Float32Array,
      join.map(({ places, centre, gains }, part) =>
        projectors[part](centre.map((middle, i) => (row[places[i]] - middle) * gains[i])),
      ),
    );
    if (row.length === length && vector.every(Number.isFinite)) return vector;
    throw new RangeError("The run's embedding is damaged: it does not fit its features.");
  };
}
