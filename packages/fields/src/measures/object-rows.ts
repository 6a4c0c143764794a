// The measures of each object of a field. `shape.ts` and `intensity.ts` list them, and `measurements.ts` gathers them as columns.
import { channelsOf, medianOf } from '@gsub/support/internal';
import type { Labels } from '../objects/regions.js';
import type { Raster } from '../raster.js';
import { measureIntensity } from './intensity.js';
import { type Patch, patchOf, placesByLabel } from './patch.js';
import { measureShape } from './shape.js';

export interface Field {
  readonly raster: Raster;
  readonly labels: Labels;
  /** The channels to measure. */
  readonly channels: readonly number[];
  /** A pixel's depth, height and width, counted in its width. */
  readonly stretch: readonly number[];
}

/** The background is taken this far outside an object's box, where at least so many pixels there are free. */
const [FRAME, LEAST_FREE] = [4, 8];

/** The places on a box around the patch that no object has. */
function frameAround(
  { sides, corner, isVolume }: Patch,
  { depth = 1, height, width, values }: Labels,
): number[] {
  const [front, top, left] = corner.map((start, axis) => (axis > 0 || isVolume ? start + 1 - FRAME : 0));
  const [back, bottom, right] = corner.map((start, axis) =>
    axis > 0 || isVolume ? start + sides[axis] - 2 + FRAME : 0,
  );
  const places: number[] = [];
  for (let s = Math.max(0, front); s <= Math.min(depth - 1, back); s++) {
    for (let r = Math.max(0, top); r <= Math.min(height - 1, bottom); r++) {
      const isSide = r === top || r === bottom || (isVolume && (s === front || s === back));
      const line = (s * height + r) * width;
      for (let c = left; c <= right; c += isSide ? 1 : right - left)
        if (c >= 0 && c < width && !values[line + c]) places.push(line + c);
    }
  }
  return places;
}

function valuesAt({ raster: { shape, values }, channels }: Field, places: ArrayLike<number>): Float64Array[] {
  const count = channelsOf(shape);
  return channels.map((channel) => {
    const own = new Float64Array(places.length);
    for (let i = 0; i < own.length; i++) own[i] = values[places[i] * count + channel];
    return own;
  });
}

/**
 * What gives an object's row: its shape's measures and then its intensity's. Where the labels have an inner mask, the rows
 * of the part in that and of the rest follow. A part with no pixel has no row.
 */
export function objectMeasurer(field: Field): (label: number) => (number[] | undefined)[] {
  const { labels, stretch } = field;
  const placesOf = placesByLabel(labels);
  let ofField: number[] | undefined;
  function backgroundsOf(patch: Patch): number[] {
    const frame = frameAround(patch, labels);
    if (frame.length >= LEAST_FREE) return valuesAt(field, frame).map(medianOf);
    ofField ??= valuesAt(
      field,
      labels.values.map((label, at) => (label ? -1 : at)).filter((at) => at >= 0),
    ).map(medianOf);
    return ofField;
  }
  return (label) => {
    const places = placesOf(label);
    if (places.length === 0) return [undefined];
    const whole = patchOf(labels, places, stretch);
    const backgrounds = backgroundsOf(whole);
    const rowOf = (patch: Patch): number[] =>
      measureShape(patch).concat(measureIntensity(patch, valuesAt(field, patch.places), backgrounds));
    const { inner } = labels;
    const parts = inner ? [places.filter((at) => inner[at]), places.filter((at) => !inner[at])] : [];
    return [
      rowOf(whole),
      ...parts.map((own) => (own.length > 0 ? rowOf(patchOf(labels, own, stretch)) : undefined)),
    ];
  };
}
