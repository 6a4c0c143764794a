// The axes that OME, ImageJ and tifffile write into a TIFF's description.
import { range, sizeOf } from '@gsub/support/internal';
import { indicesOf } from '../../../arrays/pictures.js';
import type { Spacing } from '../../../source.js';
import { inMicrometres, validSpacing } from '../spacing.js';
import type { Directory } from './directories.js';

/** Pages as an array. `axes` has c for channels, d for depth, and n for any other. */
export interface Planes {
  readonly shape: readonly number[];
  readonly axes: string;
  /** The directory of each, in row-major order. Default: one after another. */
  readonly pages?: readonly number[];
  readonly spacing?: Spacing;
}

/** Channels change fastest, then slices, then frames. */
export function imageJPlanes(
  description: string,
  { xResolution, yResolution = xResolution }: Directory['tags'],
): Planes | undefined {
  if (!/^(ImageJ|SCIFIO)=/.test(description)) return undefined;
  const count = (key: string): number =>
    Number(new RegExp(`^${key}=(\\d+)`, 'm').exec(description)?.[1] ?? 0);
  const channels = count('channels') || 1;
  const images = count('images') || channels * (count('slices') || 1) * (count('frames') || 1);
  const text = (key: string): string | undefined =>
    new RegExp(`^${key}=(.*)`, 'm').exec(description)?.[1].trim();
  // ImageJ leaves out a spacing of 1, and other programs one that they do not know.
  const isCalibrated =
    text('spacing') !== undefined ||
    (/^1\./.test(text('ImageJ') ?? '') && text('ImageJ') !== '1.11a' && text('unit'));
  const [z, y, x] = ['zunit', 'yunit', 'unit'].map((key) => inMicrometres(text(key) ?? text('unit')));
  const spacing = isCalibrated
    ? validSpacing([
        z * Math.abs(Number(text('spacing') ?? 1)),
        y / (yResolution?.[0] ?? 1),
        x / (xResolution?.[0] ?? 1),
      ])
    : undefined;
  if (images % channels !== 0) return { shape: [images], axes: 'n', spacing };
  const slices = count('slices');
  const depth = slices > 1 && (images / channels) % slices === 0 ? slices : images / channels;
  return { shape: [images / channels / depth, depth, channels], axes: 'ndc', spacing };
}

/** The shape of the array that tifffile was given, with its axes where it was told them. */
export function shapedArray(description: string): { shape: number[]; axes?: string } | undefined {
  const sizes = /^\{.*?"shape": ?\[([\d, ]+)\]|^shape=\(([\d, ]+)\)/s.exec(description);
  const shape = (sizes?.[1] ?? sizes?.[2])?.match(/\d+/g)?.map(Number);
  const axes = /"axes": ?"([A-Za-z]+)"/.exec(description)?.[1].toUpperCase();
  return shape && { shape, axes: axes?.length === shape.length ? axes : undefined };
}

interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly text: string;
}

/** The opening tags that matter, in order. Nothing is expanded or fetched. */
function tagsOf(xml: string): Tag[] {
  return [...xml.matchAll(/<(?:\w+:)?(OME|Pixels|Channel|TiffData|UUID)\b([^<>]*)>([^<]*)/g)].map(
    ([, name, inside, text]) => ({
      name,
      attributes: Object.fromEntries(
        [...inside.matchAll(/\s(\w+)\s*=\s*["']([^"']*)["']/g)].map(([, key, value]) => [key, value]),
      ),
      text: text.trim(),
    }),
  );
}

function planesOfPixels(
  [pixels, ...inside]: readonly Tag[],
  uuid: string | undefined,
  first: number,
  total: number,
): Planes | undefined {
  const order = [...(pixels.attributes.DimensionOrder ?? 'XYCZT').slice(2)].reverse();
  const samples = Number(inside.find(({ name }) => name === 'Channel')?.attributes.SamplesPerPixel ?? 1);
  const sizeAlong = (axis: string): number =>
    Number(pixels.attributes[`Size${axis}`] ?? 1) / (axis === 'C' ? samples : 1);
  const shape = order.map(sizeAlong);
  const count = sizeOf(shape);
  if (
    order.toSorted().join('') !== 'CTZ' ||
    !shape.every((size) => Number.isInteger(size) && size > 0) ||
    count > total
  )
    return undefined;
  const entries = [...inside.entries()].filter(([, { name }]) => name === 'TiffData');
  const pages = entries.length === 0 ? range(count, first) : new Array<number>(count).fill(-1);
  for (const [i, { attributes }] of entries) {
    const home = inside[i + 1]?.name === 'UUID' ? inside[i + 1].text : uuid;
    if (uuid && home !== uuid) return undefined;
    const at = order.reduce((sum, axis, k) => sum * shape[k] + Number(attributes[`First${axis}`] ?? 0), 0);
    const planes = Number(
      attributes.PlaneCount ?? attributes.NumPlanes ?? (attributes.IFD === undefined ? total : 1),
    );
    for (let k = 0; k < planes && at + k < count; k++) pages[at + k] = Number(attributes.IFD ?? 0) + k;
  }
  if (!pages.every((page) => page >= 0 && page < total)) return undefined;
  // Time, then depth, then channels, whatever order they were stored in.
  const sorted = [...'TZC'].map(sizeAlong);
  const place = (index: number[]): number =>
    order.reduce((sum, axis, k) => sum * shape[k] + index['TZC'.indexOf(axis)], 0);
  const spacing = validSpacing(
    [...'ZYX'].map(
      (axis) =>
        Number(pixels.attributes[`PhysicalSize${axis}`]) *
        inMicrometres(pixels.attributes[`PhysicalSize${axis}Unit`]),
    ),
  );
  return {
    shape: sorted,
    axes: 'ndc',
    spacing,
    pages: [...indicesOf(sorted)].map((index) => pages[place(index)]),
  };
}

export const isOme = (description: string): boolean => /<(\w+:)?OME[\s>]/.test(description.slice(0, 2000));

/** Each image that lies wholly in this file, of `total` pages. */
export function omePlanes(xml: string, total: number): Planes[] {
  const tags = tagsOf(xml);
  const uuid = tags.find(({ name }) => name === 'OME')?.attributes.UUID;
  const starts = [...tags.keys()].filter((i) => tags[i].name === 'Pixels');
  const series: Planes[] = [];
  let first = 0;
  for (const [i, start] of starts.entries()) {
    const planes = first < total && planesOfPixels(tags.slice(start, starts[i + 1]), uuid, first, total);
    if (!planes) continue;
    series.push(planes);
    first += sizeOf(planes.shape);
  }
  return series;
}
