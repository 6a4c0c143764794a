// Files that give objects as outlines: ImageJ's ROIs, GeoJSON and COCO.
import { posix } from 'node:path';
import { cocoDrawings, type Drawing, geoJsonDrawings, imageJDrawing } from '@gsub/fields/internal';
import { groupBy, naturalOrder, parseJson } from '@gsub/support/internal';
import { DataError } from '../../source.js';
import { readTextEntry } from '../containers/input.js';
import { type Entry, openZip, readEntry } from '../containers/zip.js';
import { isLitter } from '../folders/listing.js';

export interface OutlineFile {
  /** The name by which it is paired with a field. */
  readonly name: string;
  readonly entries: readonly Entry[];
  /** Whether it is one ROI at the top of a folder, which may be one of a single field's many. */
  readonly isLoose?: boolean;
  draw(): Promise<Drawing>;
}

const MOST_ROI_BYTES = 250e6;
const isRoi = ({ name }: Entry): boolean => /\.roi$/i.test(name) && !isLitter(name);

function assertRoiSize(file: string, entries: readonly Entry[]): void {
  if (entries.reduce((sum, { size }) => sum + size, 0) > MOST_ROI_BYTES)
    throw new DataError(file, 'it is over the limit of 250 MB for a set of ROIs');
}

export async function drawRois(file: string, entries: readonly Entry[]): Promise<Drawing> {
  assertRoiSize(file, entries);
  const rois: { name: string; bytes: Buffer }[] = [];
  for (const entry of entries) rois.push({ name: entry.name, bytes: await readEntry(entry) });
  return imageJDrawing(rois);
}

/** A zip within a zip is opened, and none deeper. */
async function inZip<T>(entry: Entry, use: (rois: Entry[]) => T | Promise<T>): Promise<T> {
  if (typeof entry.path !== 'string') assertRoiSize(entry.name, [entry]);
  const zip = await openZip(entry.name, typeof entry.path === 'string' ? entry.path : await readEntry(entry));
  try {
    return await use(zip.entries.filter(isRoi));
  } finally {
    zip.close();
  }
}

async function drawingsIn(entry: Entry): Promise<Drawing[] | undefined> {
  const json = parseJson(await readTextEntry(entry.name, entry), entry.name);
  return cocoDrawings(json, entry.name) ?? geoJsonDrawings(json, entry.name);
}

async function drawGeoJson(entry: Entry): Promise<Drawing> {
  const [drawing] = (await drawingsIn(entry)) ?? [];
  if (!drawing) throw new DataError(entry.name, 'it is JSON, and neither GeoJSON nor COCO');
  return drawing;
}

async function outlinesOf(entry: Entry, isSingle: boolean): Promise<OutlineFile[]> {
  const { name } = entry;
  const entries = [entry];
  if (/\.zip$/i.test(name) && !isSingle)
    return (await inZip(entry, ({ length }) => length > 0))
      ? [{ name, entries, draw: () => inZip(entry, (rois) => drawRois(name, rois)) }]
      : [];
  if (/\.geojson(\.gz)?$/i.test(name)) return [{ name, entries, draw: () => drawGeoJson(entry) }];
  if (!/\.json(\.gz)?$/i.test(name)) return [];
  const drawings = (await drawingsIn(entry)) ?? (isSingle ? [await drawGeoJson(entry)] : []);
  return drawings.map((drawing) => ({ name: drawing.name ?? name, entries, draw: async () => drawing }));
}

/** `top` names the folder or the zip that has the entries. The ROIs of one of its folders are one field's. */
export async function outlineFilesAmong(
  entries: readonly Entry[],
  top: string,
  isSingle: boolean,
): Promise<OutlineFile[]> {
  const order = naturalOrder();
  // A zip keeps the order of the ROI Manager.
  const isZipped = entries.every(({ path }) => !path);
  const sorted = isZipped ? entries : entries.toSorted((a, b) => order(a.name, b.name));
  const files = [...groupBy(sorted.filter(isRoi), ({ name }) => posix.dirname(name))].flatMap(
    ([folder, own]): OutlineFile[] =>
      folder === '.' && !isZipped
        ? own.map((entry) => ({
            name: entry.name,
            entries: [entry],
            isLoose: true,
            draw: () => drawRois(entry.name, [entry]),
          }))
        : [{ name: folder === '.' ? top : folder, entries: own, draw: () => drawRois(top, own) }],
  );
  for (const entry of sorted) for (const file of await outlinesOf(entry, isSingle)) files.push(file);
  return files;
}
