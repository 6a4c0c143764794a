// ImageJ's .roi files, of which a RoiSet.zip has one for each object. All numbers are big-endian.
import { DataError, plural, range } from '@gsub/support/internal';
import type { Drawing, Outline, Ring } from './outline.js';

const AT = {
  version: 4,
  type: 6,
  box: 8,
  count: 16,
  longCount: 18,
  exactBox: 18,
  pathLength: 36,
  subtype: 48,
  options: 50,
  corner: 54,
  page: 56,
  more: 60,
  points: 64,
};
const [POLYGON, RECTANGLE, OVAL, FREEHAND, TRACED] = [0, 1, 2, 7, 8];
/** Text, and an image laid over the field. */
const NOT_AREAS = [1, 4];
const SUBPIXEL = 128;
/** The steps of a composite's path, and how many numbers follow each. */
const [MOVE, CLOSE] = [0, 4];
const OPERANDS = [2, 2, 4, 6, 0];
const CURVE_STEPS = 16;

export const isImageJRoi = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'Iout';

/** Coordinates past 32,767 are stored without a sign, and those a little below 0 with one. */
function shortAt(view: DataView, at: number): number {
  const value = view.getInt16(at);
  return value < -5000 ? view.getUint16(at) : value;
}

/** A rectangle whose corners are quarters of an ellipse with these radii. */
function rounded(x: number, y: number, width: number, height: number, rx: number, ry: number): Ring {
  const steps = Math.min(256, Math.ceil(Math.max(rx, ry, 0)) * 4);
  return range(4).flatMap((quarter) => {
    const cx = quarter === 0 || quarter === 3 ? x + width - rx : x + rx;
    const cy = quarter < 2 ? y + height - ry : y + ry;
    return range(steps + 1).flatMap((i) => {
      const angle = ((quarter + i / (steps || 1)) * Math.PI) / 2;
      return [cx + rx * Math.cos(angle), cy + ry * Math.sin(angle)];
    });
  });
}

/** De Casteljau's point at `t` on the curve with these control points. */
function onCurve(points: readonly number[], t: number): readonly number[] {
  if (points.length === 2) return points;
  return onCurve(
    points.slice(2).map((value, i) => points[i] + t * (value - points[i])),
    t,
  );
}

function pathRings(view: DataView, length: number): Ring[] {
  const rings: number[][] = [];
  for (let i = 0; i < length; ) {
    const next = (): number => view.getFloat32(AT.points + 4 * i++);
    const step = next();
    const points = range(OPERANDS[step] ?? 0).map(next);
    const ring = rings.at(-1);
    if (step === MOVE) rings.push(points);
    else if (!ring || OPERANDS[step] === undefined) throw new RangeError('not a path');
    else if (points.length === 2) ring.push(...points);
    else if (step !== CLOSE) {
      const controls = [...ring.slice(-2), ...points];
      ring.push(...range(CURVE_STEPS, 1).flatMap((k) => onCurve(controls, k / CURVE_STEPS)));
    }
  }
  return rings;
}

function ringsOf(view: DataView): Ring[] | undefined {
  const type = view.getUint8(AT.type);
  const [top, left, bottom, right] = range(4).map((i) => shortAt(view, AT.box + 2 * i));
  const isExact = view.getInt16(AT.version) >= 222 && (view.getInt16(AT.options) & SUBPIXEL) !== 0;
  if (NOT_AREAS.includes(view.getInt16(AT.subtype))) return undefined;
  if (view.getInt32(AT.pathLength) > 0) return pathRings(view, view.getInt32(AT.pathLength));
  if (type === RECTANGLE || type === OVAL) {
    const [x, y, width, height] = isExact
      ? range(4).map((i) => view.getFloat32(AT.exactBox + 4 * i))
      : [left, top, right - left, bottom - top];
    const corner = type === OVAL ? Infinity : view.getInt16(AT.corner);
    return [rounded(x, y, width, height, Math.min(corner, width) / 2, Math.min(corner, height) / 2)];
  }
  if (![POLYGON, FREEHAND, TRACED].includes(type)) return undefined;
  const count = view.getUint16(AT.count) || view.getInt32(AT.longCount);
  if (count < 0 || 4 * count > view.byteLength) throw new RangeError('too many points');
  // All the xs come before all the ys. Exact ones follow those that are rounded.
  const pointAt = (i: number): number[] =>
    isExact
      ? [0, 1].map((axis) => view.getFloat32(AT.points + 4 * (count + axis * count + i)))
      : [left, top].map((start, axis) => start + shortAt(view, AT.points + 2 * (axis * count + i)));
  return [range(count).flatMap(pointAt)];
}

function pageOf(view: DataView, file: string): number | undefined {
  const more = view.getInt16(AT.version) >= 218 ? view.getInt32(AT.more) : 0;
  const [slice, frame] =
    more > 0 && more + 16 <= view.byteLength ? [8, 12].map((at) => view.getInt32(more + at)) : [0, 0];
  if (slice > 1 && frame > 1)
    throw new DataError(file, 'it is drawn on a stack of both slices and times. Save a label image instead');
  return Math.max(slice, frame) || view.getInt32(AT.page) || undefined;
}

/** Objects are numbered from 1 in the order of the files, as the ROI Manager shows them. */
export function imageJDrawing(rois: readonly { name: string; bytes: Uint8Array }[]): Drawing {
  const outlines = rois.flatMap(({ name, bytes }, i): Outline[] => {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    try {
      if (!isImageJRoi(bytes)) throw new RangeError('no signature');
      const rings = ringsOf(view);
      if (rings?.some((ring) => !ring.every(Number.isFinite))) throw new RangeError('not a number');
      return rings ? [{ number: i + 1, page: pageOf(view, name), polygons: [rings] }] : [];
    } catch (cause) {
      throw cause instanceof RangeError
        ? new DataError(name, 'it is damaged, or is not an ImageJ ROI', { cause })
        : cause;
    }
  });
  const others = rois.length - outlines.length;
  return { outlines, leftOut: others > 0 ? [`${plural(others, 'ROI')} with no area`] : [] };
}
