import { range } from '@gsub/support/internal';
import type { Picture, Values } from '../source.js';
import { isFloat, quantile } from '../steps/levels.js';
import { distanceTransform } from './planes.js';
import type { Labels, Region } from './regions.js';

/** Up to this far outside its mask an object keeps its pixels, since masks are often tight. It fades out over one more. */
const MARGIN = 2;

/** A square centred on an object, wide enough for it at any angle. All else in it is the ground's colour near the object. */
export function cutOut(field: Picture, labels: Labels, region: Region): Pick<Picture, 'shape' | 'values'> {
  const [height, width, channels] = field.shape;
  const side = 2 * Math.ceil(region.radius + MARGIN + 1.5);
  const top = Math.round(region.row - (side - 1) / 2);
  const left = Math.round(region.column - (side - 1) / 2);
  // Each pixel's place in the field, or −1 for one that is outside it or on another object.
  const places = new Int32Array(side * side).fill(-1);
  const isOff = new Uint8Array(side * side).fill(1);
  const isFree = new Uint8Array(side * side).fill(1);
  for (let r = Math.max(0, -top); r < Math.min(side, height - top); r++) {
    for (let c = Math.max(0, -left); c < Math.min(side, width - left); c++) {
      const place = (top + r) * width + left + c;
      const label = labels.values[place];
      if (label === region.label) isOff[r * side + c] = 0;
      if (label === region.label || label === 0) places[r * side + c] = place;
      else isFree[r * side + c] = 0;
    }
  }
  const [own, other] = [isOff, isFree].map(
    (values) => distanceTransform({ height: side, width: side, values }).values,
  );
  const ground = groundAround(
    field,
    labels,
    places.filter((place, i) => place >= 0 && own[i] > MARGIN && other[i] > MARGIN),
  );
  const values = new (field.values.constructor as new (length: number) => Values)(side * side * channels);
  const isWhole = !isFloat(values);
  for (let i = 0; i < places.length; i++) {
    const isShown = places[i] >= 0 && (own[i] === 0 || (own[i] < other[i] && other[i] > 1.5));
    const weight = isShown ? Math.max(0, Math.min(1, MARGIN + 1 - own[i])) : 0;
    for (let k = 0; k < channels; k++) {
      const value =
        weight > 0 ? weight * field.values[places[i] * channels + k] + (1 - weight) * ground[k] : ground[k];
      values[i * channels + k] = isWhole ? Math.round(value) : value;
    }
  }
  return { shape: [side, side, channels], values };
}

const groundsOfFields = new WeakMap<Labels, Int32Array>();

/** The median at `places`. An object that its neighbours enclose takes the whole field's ground. */
function groundAround(
  { shape: [, , channels], values }: Picture,
  labels: Labels,
  places: Int32Array,
): number[] {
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
