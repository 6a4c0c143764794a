// The series that OME-XML describes, and the page that holds each of their planes.

import { type Origin, wellAt } from '@gsub/fields/internal';
import { range, sizeOf } from '@gsub/support/internal';
import { indicesOf } from '../../../arrays/pictures.js';
import type { Spacing } from '../../../source.js';
import { inMicrometres, pixelSizeOf, validSpacing } from '../spacing.js';

/** A series may have so many planes, over all its files. */
const MOST_PLANES = 2 ** 22;

/** A file as OME names it. With neither of the two, it is the one that holds the XML. */
export interface Home {
  readonly uuid?: string;
  readonly name?: string;
}

export interface Plane {
  readonly home: Home;
  readonly page: number;
}

export interface Series {
  /** Its place among the XML's images, from 0. */
  readonly number: number;
  readonly name: string;
  /** Times, slices and channels. */
  readonly shape: readonly number[];
  readonly pixels: number;
  /** Its number type and its channels. Series of one kind can be in one set. */
  readonly kind: string;
  readonly spacing?: Spacing;
  readonly pixelSize?: number;
  readonly origin?: Origin;
  /** Empty for a channel that has none. */
  readonly channelNames: readonly string[];
  readonly homes: readonly Home[];
  /** In row-major order. A plane that was never recorded is undefined. */
  planes(): (Plane | undefined)[];
}

export interface Ome {
  readonly uuid?: string;
  /** The file that has the XML, where this one only points to it. */
  readonly companion?: string;
  readonly series: readonly Series[];
}

interface Tag {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly text: string;
}

const ESCAPES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const unescaped = (text: string): string =>
  text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name) => ESCAPES[name]);

/** The opening tags that matter, in order. Nothing is expanded or fetched. */
function tagsOf(xml: string): Tag[] {
  const TAG =
    /<(?:\w+:)?(OME|BinaryOnly|Image|Pixels|Channel|TiffData|UUID|Plate|Well|ImageRef)\b([^<>]*)>([^<]*)/g;
  return [...xml.matchAll(TAG)].map(([, name, inside, text]) => ({
    name,
    attributes: Object.fromEntries(
      [...inside.matchAll(/\s(\w+)\s*=\s*(["'])(.*?)\2/gs)].map(([, key, , value]) => [
        key,
        unescaped(value),
      ]),
    ),
    text: text.trim(),
  }));
}

/** Planes that follow one another in a file. `first` is the place of the first in the series' stored order. */
interface Stretch extends Plane {
  readonly first: number;
  readonly length?: number;
}

/** A stretch of no stated length runs on to the next. */
function planesOf(stretches: readonly Stretch[], count: number): (Plane | undefined)[] {
  const planes = new Array<Plane | undefined>(count);
  const sorted = stretches.filter(({ first }) => first >= 0).sort((a, b) => a.first - b.first);
  for (const [i, { home, page, first, length = Infinity }] of sorted.entries()) {
    const end = Math.min(first + length, sorted[i + 1]?.first ?? count, count);
    for (let at = first; at < end; at++) planes[at] = { home, page: page + at - first };
  }
  return planes;
}

/** `firstPage` is where its planes start if it does not say. */
function seriesOf(
  [pixels, ...inside]: readonly Tag[],
  firstPage: number,
): Omit<Series, 'number' | 'name'> | undefined {
  const { attributes } = pixels;
  const order = [...(attributes.DimensionOrder ?? 'XYCZT').slice(2)].reverse();
  const samples = Number(inside.find(({ name }) => name === 'Channel')?.attributes.SamplesPerPixel ?? 1);
  const sizeAlong = (axis: string): number =>
    Number(attributes[`Size${axis}`] ?? 1) / (axis === 'C' ? samples : 1);
  const shape = [...'TZC'].map(sizeAlong);
  const isSound =
    order.toSorted().join('') === 'CTZ' && shape.every((size) => Number.isInteger(size) && size > 0);
  if (!isSound || sizeOf(shape) > MOST_PLANES) return undefined;
  const placeOf = (indexAlong: (axis: string) => number): number =>
    order.reduce((sum, axis) => sum * sizeAlong(axis) + indexAlong(axis), 0);

  const stretches = inside.flatMap(({ name, attributes: own }, i): Stretch[] => {
    if (name !== 'TiffData') return [];
    const file = inside[i + 1]?.name === 'UUID' ? inside[i + 1] : undefined;
    const length = own.PlaneCount ?? own.NumPlanes ?? (own.IFD === undefined ? undefined : 1);
    return [
      {
        home: { uuid: file?.text, name: file?.attributes.FileName },
        page: Number(own.IFD ?? 0),
        first: placeOf((axis) => Number(own[`First${axis}`] ?? 0)),
        length: length === undefined ? undefined : Number(length),
      },
    ];
  });
  if (stretches.length === 0) stretches.push({ home: {}, page: firstPage, first: 0 });
  let known: (Plane | undefined)[] | undefined;
  return {
    shape,
    pixels: sizeAlong('X') * sizeAlong('Y'),
    kind: `${attributes.SizeC ?? 1} × ${attributes.Type ?? attributes.PixelType}`,
    spacing: validSpacing(
      [...'ZYX'].map(
        (axis) =>
          Number(attributes[`PhysicalSize${axis}`]) * inMicrometres(attributes[`PhysicalSize${axis}Unit`]),
      ),
    ),
    pixelSize: pixelSizeOf(
      Number(attributes.PhysicalSizeX),
      Number(attributes.PhysicalSizeY ?? attributes.PhysicalSizeX),
      attributes.PhysicalSizeXUnit ?? 'um',
      attributes.PhysicalSizeYUnit,
    ),
    channelNames: inside.flatMap(({ name, attributes: own }) => (name === 'Channel' ? (own.Name ?? '') : [])),
    homes: stretches.map(({ home }) => home),
    planes() {
      if (known) return known;
      const stored = planesOf(stretches, sizeOf(shape));
      known = Array.from(indicesOf(shape), (index) => stored[placeOf((axis) => index['TZC'.indexOf(axis)])]);
      return known;
    },
  };
}

/** By each image's ID. Rows and columns count from 0, and a well's samples are its sites in order. */
function originsIn(tags: readonly Tag[]): Map<string, Origin> {
  const origins = new Map<string, Origin>();
  let plate: string | undefined;
  let well: string | undefined;
  let site = 0;
  for (const { name, attributes } of tags) {
    if (name === 'Plate') plate = attributes.Name || undefined;
    if (name === 'Well')
      [well, site] = [wellAt(String(Number(attributes.Row) + 1), String(Number(attributes.Column) + 1)), 0];
    if (name === 'Image') well = undefined;
    if (name === 'ImageRef' && well)
      origins.set(attributes.ID, { ...(plate && { plate }), well, site: String(++site) });
  }
  return origins;
}

export const MOST_XML_BYTES: number = 2 ** 27;

export const isOme = (description: string): boolean => /<(\w+:)?OME[\s>]/.test(description.slice(0, 2000));

export function parseOme(xml: string): Ome {
  const tags = tagsOf(xml);
  const attributesOf = (wanted: string): Tag['attributes'] | undefined =>
    tags.find(({ name }) => name === wanted)?.attributes;
  const starts = range(tags.length).filter((i) => tags[i].name === 'Pixels');
  const origins = originsIn(tags);
  const series: Series[] = [];
  let firstPage = 0;
  for (const [number, start] of starts.entries()) {
    const found = seriesOf(tags.slice(start, starts[number + 1]), firstPage);
    if (!found) continue;
    const { Name: name = '', ID: id } = tags[start - 1]?.attributes ?? {};
    series.push({ ...found, number, name, origin: origins.get(id) });
    firstPage += sizeOf(found.shape);
  }
  return { uuid: attributesOf('OME')?.UUID, companion: attributesOf('BinaryOnly')?.MetadataFile, series };
}
