// An object as a small mask of its own, which the measures work on.
import { sizeOf } from '@gsub/support/internal';
import type { Labels } from '../objects/regions.js';

export interface Patch {
  /** Its depth, height and width: the object's box with an empty margin of one. An image's depth is 1. */
  readonly sides: readonly number[];
  /** Where its first slice, row and column are in the field. */
  readonly corner: readonly number[];
  /** 1 on the object. */
  readonly mask: Uint8Array;
  /** The object's pixels, as places in the field and in the mask. */
  readonly places: Int32Array;
  readonly own: Int32Array;
  readonly isVolume: boolean;
  /** A pixel's depth, height and width, counted in its width. */
  readonly stretch: readonly number[];
}

/** What gives the places of a label's pixels, rising. */
export function placesByLabel({ values, covered }: Labels): (label: number) => Int32Array {
  let most = 0;
  for (let at = 0; at < values.length; at++) if (values[at] > most) most = values[at];
  const starts = new Int32Array(most + 2);
  for (let at = 0; at < values.length; at++) if (values[at]) starts[values[at] + 1]++;
  for (let label = 1; label <= most; label++) starts[label + 1] += starts[label];
  const [places, next] = [new Int32Array(starts[most + 1]), starts.slice()];
  for (let at = 0; at < values.length; at++) if (values[at]) places[next[values[at]]++] = at;
  return (label) => covered?.get(label) ?? places.subarray(starts[label], starts[label + 1]);
}

/** `places` must not be empty. */
export function patchOf(
  { depth, height, width }: Omit<Labels, 'values'>,
  places: Int32Array,
  stretch: readonly number[],
): Patch {
  let [top, bottom, left, right] = [height, 0, width, 0];
  for (let i = 0; i < places.length; i++) {
    const line = (places[i] / width) | 0;
    const row = line % height;
    const column = places[i] - line * width;
    if (row < top) top = row;
    if (row > bottom) bottom = row;
    if (column < left) left = column;
    if (column > right) right = column;
  }
  const [front, back] = [places[0], places[places.length - 1]].map((at) => Math.floor(at / (height * width)));
  const corner = [depth ? front - 1 : 0, top - 1, left - 1];
  const sides = [depth ? back - front + 3 : 1, bottom - top + 3, right - left + 3];
  const mask = new Uint8Array(sizeOf(sides));
  const own = new Int32Array(places.length);
  for (let i = 0; i < places.length; i++) {
    const line = (places[i] / width) | 0;
    const slice = (line / height) | 0;
    const ownLine = (slice - corner[0]) * sides[1] + line - slice * height - corner[1];
    own[i] = ownLine * sides[2] + places[i] - line * width - corner[2];
    mask[own[i]] = 1;
  }
  return { sides, corner, mask, places, own, isVolume: depth !== undefined, stretch };
}
