import { gridOf, joinRows, range, rowsOf } from '@gsub/support/internal';
import type { Content, Duplicates, Field } from '../content.js';
import { leastBy } from '../data/cells.js';
import { tileOf } from '../tiles/from-values.js';
import { base64Of, packColumn, packVectors, type ShownColumn } from './columns.js';
import { sortedOut } from './copies.js';
import { pageOf } from './page.js';
import {
  type Pictures,
  rowsInPage,
  type Sources,
  sampleOf,
  sheetMakerFor,
  withPicturesOf,
} from './pictures.js';

export interface AtlasInput extends Pick<Content, 'title' | 'notes' | 'names' | 'turns'> {
  readonly sources: Sources;
  readonly pictures: Pictures;
  /** Of each of the images' channels. */
  readonly channelNames: readonly string[];
  /** Of a disc that holds most objects, in pixels. */
  readonly radius: number;
  readonly vectors: readonly Float32Array[];
  readonly map: Float32Array;
  /** The map of another run that these objects were put on. */
  readonly backdrop?: Float32Array;
  readonly pose: Float32Array;
  /** `cluster`, `confidence` and `outlier` must be among them. */
  readonly columns: readonly ShownColumn[];
  readonly fields: ReadonlyMap<string, Field>;
  readonly clusters: readonly {
    readonly count: number;
    readonly words: string;
    readonly average: Float32Array;
    readonly typical: readonly number[];
  }[];
  readonly modes: readonly {
    readonly title: string;
    readonly share: number;
    readonly images: readonly Float32Array[];
  }[];
  /** Groups whose embeddings are close, the tightest first. */
  readonly duplicates: readonly (readonly number[])[];
  /** Replaces the limit on the objects in a page. */
  readonly most?: number;
}

const LISTED = 48;
const MOST_DUPLICATES = 100_000;

/** Releases up to e55aa01 worked it out so, and their pages kept labels under it. */
function idOf({ title, names, sources }: AtlasInput): string {
  const identity =
    names ??
    sampleOf(sources)
      .slice(0, 20)
      .map((image) => image.reduce((a, b) => a + b).toPrecision(3));
  const text = `${title} ${sources.count} ${identity.join()}`;
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}

const cropFor = (radius: number, step: number): number => 2 * Math.ceil((1.2 * radius + 1) / step);

/** From the model's pixels to a tile's. */
export const posesInTiles = (pose: Float32Array, axes: number, step: number): Float32Array =>
  pose.map((value, i) => (i % (axes === 3 ? 8 : 4) < axes ? (value + 0.5) / step - 0.5 : value));

function duplicatesOf({
  duplicates,
  sources,
  pictures,
  pose,
  vectors,
  radius,
  turns,
}: AtlasInput): Content['duplicates'] {
  const length = pose.length / sources.count;
  const all = sortedOut(duplicates, {
    framing: { crop: cropFor(radius, 1), turns },
    posed: (object) => ({
      tile: tileOf(sources.found([object])[0], sources.shape, pictures.display),
      pose: pose.subarray(object * length, (object + 1) * length),
    }),
    areEqual: (a, b) => vectors[a].every((value, i) => value === vectors[b][i]),
  });
  const groups: Duplicates[] = [];
  let room = MOST_DUPLICATES;
  for (const group of all) {
    if (room < 2) break;
    groups.push({ ...group, members: group.members.slice(0, room) });
    room -= group.count;
  }
  return { total: all.length, groups };
}

/** The objects with the greatest values of a column, times `sign`. */
function extremesOf({ columns, sources: { count } }: AtlasInput, name: string, sign: 1 | -1): number[] {
  const scores = columns.find((column) => column.name === name)?.read() as Float32Array;
  return leastBy(scores.keys(), Math.min(LISTED, Math.ceil(count / 5)), (object) => -sign * scores[object]);
}

/** One HTML file that needs nothing else. */
export async function renderAtlas(input: AtlasInput): Promise<string> {
  const { title, names, sources, clusters, modes } = input;
  const { count } = sources;
  const { display } = input.pictures;
  const maker = sheetMakerFor(sources, display);
  const { step } = maker;
  const extras = [...clusters.map(({ average }) => average), ...modes.flatMap(({ images }) => images)];
  const [outliers, unsure] = [extremesOf(input, 'outlier', 1), extremesOf(input, 'confidence', -1)];
  const duplicates = duplicatesOf(input);
  const wanted = [
    ...clusters.flatMap(({ typical }) => typical),
    ...outliers,
    ...unsure,
    ...duplicates.groups.slice(0, 2 * LISTED).flatMap(({ members }) => members.slice(0, 7)),
  ];
  const pictures = await withPicturesOf(wanted, input.pictures, sources);
  const rows = rowsInPage(count, pictures, input.most);
  const held = <T>(all: readonly T[]): readonly T[] => (rows ? Array.from(rows, (row) => all[row]) : all);
  const packRows = (all: Float32Array): string =>
    base64Of(rows ? joinRows(Float32Array, held(rowsOf(all, count))) : all);
  const places = new Map(rows && held(range(count)).map((row, place) => [row, place]));
  const columns = input.columns.map((column) => packColumn(column, rows));
  const vectors = packVectors(held(input.vectors));
  const kept = vectors.steps.length;
  return pageOf(title, {
    title,
    id: idOf(input),
    count: rows?.length ?? count,
    ...(rows && { total: count, rows: base64Of(rows) }),
    notes: input.notes,
    names: names && held(names),
    turns: input.turns,
    crop: cropFor(input.radius, step),
    step,
    display,
    channels: display.map(({ channel }) => input.channelNames[channel] ?? String(channel)),
    gamma: pictures.gamma,
    map: packRows(input.map),
    backdrop: input.backdrop && base64Of(input.backdrop),
    pose: packRows(posesInTiles(input.pose, gridOf(sources.shape).length, step)),
    columns,
    vectors: { ...vectors, isCut: kept < input.vectors[0].length },
    pictured: base64Of(Int32Array.from(pictures.pictured, (row) => places.get(row) ?? row)),
    found: pictures.found,
    drawn: pictures.drawn,
    extras: await maker.sheets(extras.length, (tiles) => tiles.map((tile) => extras[tile]), 95),
    clusters: clusters.map((group, average) => ({ ...group, average })),
    modes: modes.map(({ images, ...mode }) => ({
      ...mode,
      tiles: images.map((image) => extras.indexOf(image)),
    })),
    outliers,
    unsure,
    duplicates,
    fields: (columns.find(({ name }) => name === 'field')?.levels ?? []).map(
      (name) => input.fields.get(name) ?? { height: 0, width: 0 },
    ),
  });
}
