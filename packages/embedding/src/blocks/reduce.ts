import { evened, principalAxes } from '@gsub/analysis/internal';
import { pack } from '@gsub/support/internal';
import { type Rows, type Weights, weigher } from '../weights.js';
import type { Sample } from './block.js';

/** Axes that span the leading principal components of the features at `places`, each as a row over all features. */
function componentsOf(rows: Rows, places: readonly number[], count: number): Float64Array[] {
  const own = rows.map((row) => Float32Array.from(places, (place) => row[place]));
  const { vectors } = principalAxes(own, new Float64Array(places.length));
  return evened(vectors.slice(0, count)).map((vector) => {
    const axis = new Float64Array(rows[0].length);
    for (const [i, place] of places.entries()) axis[place] = vector[i];
    return axis;
  });
}

/** Fits a block into its room. Each plane is reduced by itself, so that every axis still belongs to one. */
export function reducedByPlane(weights: Weights, { features, rows, room }: Sample): Weights {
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
