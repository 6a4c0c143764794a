import { fromBase64, range, rowsOf } from '@gsub/support/internal';
import type { Content } from '../content.js';
import { type JpegDecoder, SheetReader } from '../tiles/sheet-reader.js';
import type { Holdings } from './holdings.js';

const bufferOf = (base64 = ''): ArrayBuffer => fromBase64(base64).buffer;

function vectorsOf({ vectors: { values: packed, steps }, count }: Content): Float32Array[] {
  const values = new Float32Array(new Int8Array(bufferOf(packed)));
  for (let at = 0; at < values.length; at += steps.length)
    for (let p = 0; p < steps.length; p++) values[at + p] *= steps[p];
  return rowsOf(values, count);
}

/** The lists of objects, by their places among `rows`. */
function listsIn(
  content: Content,
  rows?: Int32Array,
): Pick<Content, 'clusters' | 'outliers' | 'unsure' | 'duplicates'> {
  const places = rows && new Map(Array.from(rows, (row, place) => [row, place]));
  const held = (objects: readonly number[]): readonly number[] =>
    places ? objects.flatMap((row) => places.get(row) ?? []) : objects;
  const groups = content.duplicates.groups.map((group) => ({ ...group, members: held(group.members) }));
  return {
    clusters: content.clusters.map((cluster) => ({ ...cluster, typical: held(cluster.typical) })),
    outliers: held(content.outliers),
    unsure: held(content.unsure),
    duplicates: { ...content.duplicates, groups: groups.filter(({ members }) => members.length > 1) },
  };
}

/** It also takes the content of release e55aa01's pages, which lacks what is optional. */
export function holdingsOf(content: Content, decode: JpegDecoder): Holdings {
  const { title, count, turns, crop, gamma, modes } = content;
  const { found, drawn, extras, names } = content;
  const { depth, height, width, channels } = found;
  const reader = new SheetReader(decode);
  const pictured = new Int32Array(bufferOf(content.pictured));
  const tiles = new Int32Array(count).fill(-1);
  for (const [tile, object] of pictured.entries()) tiles[object] = tile;
  const rows = content.rows === undefined ? undefined : new Int32Array(bufferOf(content.rows));
  const columns = new Map(
    content.columns.map(({ name, levels, values }) => [
      name,
      { name, levels, values: new Float32Array(bufferOf(values)) },
    ]),
  );
  let vectors: Float32Array[] | undefined;
  return {
    summary: {
      ...{ title, count, turns, crop, gamma, modes },
      notes: [
        ...content.notes,
        ...(content.vectors.isCut
          ? [
              `Neighbours and guesses in this page use the embedding's first ${content.vectors.steps.length} principal components.`,
            ]
          : []),
      ],
      ...listsIn(content, rows),
      total: content.total ?? count,
      pictured: pictured.length,
      tile: { depth, height, width },
      channels: content.channels ?? range(channels).map(String),
      hasDrawn: drawn !== undefined,
      columns: content.columns.map(({ levels, values: _, ...info }) => ({
        ...info,
        isText: levels !== undefined,
      })),
    },
    points: {
      map: new Float32Array(bufferOf(content.map)),
      backdrop: new Float32Array(bufferOf(content.backdrop)),
      hasPicture: pictured.length < count ? Uint8Array.from(tiles, (tile) => Number(tile >= 0)) : undefined,
    },
    get vectors() {
      vectors ??= vectorsOf(content);
      return vectors;
    },
    poses: new Float32Array(bufferOf(content.pose)),
    step: content.step ?? 1,
    reader,
    rows,
    fields: new Map(columns.get('field')?.levels?.map((name, level) => [name, content.fields[level]])),
    nameOf: (object) => names?.[object] ?? String(rows?.[object] ?? object),
    column: (name) => columns.get(name),
    found: async (object) => (tiles[object] < 0 ? undefined : reader.tileIn(found, tiles[object])),
    drawn: async (object) => (!drawn || tiles[object] < 0 ? undefined : reader.tileIn(drawn, tiles[object])),
    extra: (tile) => reader.tileIn(extras, tile),
  };
}
