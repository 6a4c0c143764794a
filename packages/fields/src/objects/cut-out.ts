import { channelsOf, isFloat, quantile, range, shapeOn, sizeOf, zerosLike } from '@gsub/support/internal';
import type { Raster } from '../raster.js';
import { distanceTransform } from './planes.js';
import type { Labels, Region } from './regions.js';

/** Up to this far outside its mask an object keeps its pixels, since masks are often tight. It fades out over one more. */
const MARGIN = 2;

/** The size of a field's pixels or voxels. */
export interface Voxel {
  /** Its depth, height and width, counted in its width. */
  readonly stretch: readonly number[];
  /** Its width, counted in the pixels that all fields are brought to. */
  readonly zoom: number;
}

/** A square or cube centred on an object, wide enough for it at any angle. All else in it is the ground's colour near the object. */
export function cutOut(
  field: Raster,
  labels: Labels,
  region: Region,
  { stretch, zoom }: Voxel,
): Pick<Raster, 'shape' | 'values'> & { silhouette: Uint8Array } {
  const { depth, height, width } = labels;
  const channels = channelsOf(field.shape);
  const margin = MARGIN / zoom;
  const sides = stretch.map((step, axis) =>
    axis === 0 && !depth ? 1 : 2 * Math.ceil((region.radius + margin + 1.5 / zoom) / step),
  );
  const [deep, tall, wide] = sides;
  const [front, top, left] = [region.slice, region.row, region.column].map((centre, axis) =>
    Math.round(centre - (sides[axis] - 1) / 2),
  );
  // Each pixel's place in the field, or −1 for one that is outside it or on another object.
  const places = new Int32Array(sizeOf(sides)).fill(-1);
  const isOff = new Uint8Array(places.length).fill(1);
  const isFree = new Uint8Array(places.length).fill(1);
  for (let s = Math.max(0, -front); s < Math.min(deep, (depth ?? 1) - front); s++) {
    for (let r = Math.max(0, -top); r < Math.min(tall, height - top); r++) {
      for (let c = Math.max(0, -left); c < Math.min(wide, width - left); c++) {
        const place = ((front + s) * height + top + r) * width + left + c;
        const at = (s * tall + r) * wide + c;
        const label = labels.values[place];
        if (label === region.label) isOff[at] = 0;
        if (label === region.label || label === 0) places[at] = place;
        else isFree[at] = 0;
      }
    }
  }
  for (const place of labels.covered?.get(region.label) ?? []) {
    const at = (Math.floor(place / width) - top) * wide + (place % width) - left;
    [places[at], isOff[at], isFree[at]] = [place, 0, 1];
  }
  const [own, other] = [isOff, isFree].map(
    (values) => distanceTransform({ depth: deep, height: tall, width: wide, values }, stretch).values,
  );
  const ground = groundAround(
    field,
    labels,
    places.filter((place, i) => place >= 0 && own[i] > margin && other[i] > margin),
  );
  const values = zerosLike(field.values, places.length * channels);
  const isWhole = !isFloat(values);
  for (let i = 0; i < places.length; i++) {
    const isShown = places[i] >= 0 && (own[i] === 0 || (own[i] < other[i] && other[i] > 1.5));
    const weight = isShown ? Math.max(0, Math.min(1, MARGIN + 1 - zoom * own[i])) : 0;
    for (let k = 0; k < channels; k++) {
      const value =
        weight > 0 ? weight * field.values[places[i] * channels + k] + (1 - weight) * ground[k] : ground[k];
      values[i * channels + k] = isWhole ? Math.round(value) : value;
    }
  }
  return {
    shape: shapeOn(sides.slice(depth ? 0 : 1), channels),
    values,
    silhouette: isOff.map((off) => 1 - off),
  };
}

const groundsOfFields = new WeakMap<Labels, Int32Array>();

/** The median at `places`. An object that its neighbours enclose takes the whole field's ground. */
function groundAround({ shape, values }: Raster, labels: Labels, places: Int32Array): number[] {
  const channels = channelsOf(shape);
  let chosen = places;
  if (chosen.length < 8) {
    const step = Math.floor(labels.values.length / 10_000) | 1;
    chosen =
      groundsOfFields.get(labels) ??
      Int32Array.from(range(Math.floor(labels.values.length / step)), (i) => i * step).filter(
        (place) => labels.values[place] === 0,
      );
    groundsOfFields.set(labels, chosen);
  }
  return range(channels).map(
    (k) =>
      quantile(
        Float64Array.from(chosen, (place) => values[place * channels + k]).filter(Number.isFinite),
        0.5,
      ) || 0,
  );
}
