// Instruments whose TIFFs say in their own way how the pages make images. A new one is a function and a row.
import { range } from '@gsub/support/internal';
import { DataError } from '../../../source.js';
import { validSpacing } from '../spacing.js';
import type { Planes } from './descriptions.js';
import type { Directory, TiffFile } from './directories.js';

interface Vendor {
  /** What its files say of themselves, for a note. */
  readonly says: string;
  /** Undefined for another's file. */
  planesOf(tiff: TiffFile, head: Directory): Planes | undefined;
}

/** The numbers of MetaMorph's settings. */
const [IS_CALIBRATED, PIXEL_WIDTH, PIXEL_HEIGHT] = [3, 4, 5];
const MOST_SETTINGS = 1000;

/** A plane's record starts with its distance from the next. A setting is its number, and then its value or the place of that. */
function stkSpacing(tiff: TiffFile, { stkSettings, stkPlanes }: Directory['records']): Planes['spacing'] {
  const wordAt = (at = Infinity): number => (at + 4 <= tiff.access.size ? tiff.numberAt(at, 4) : Number.NaN);
  const fractionAt = (at = Infinity): number => Math.abs(wordAt(at) | 0) / wordAt(at + 4);
  const { count = 0, offset = 0 } = stkSettings ?? {};
  const settings = new Map(
    range(Math.min(count, MOST_SETTINGS)).map((i) => [wordAt(offset + 8 * i), wordAt(offset + 8 * i + 4)]),
  );
  if (!settings.get(IS_CALIBRATED)) return undefined;
  return validSpacing(
    [stkPlanes?.offset, settings.get(PIXEL_HEIGHT), settings.get(PIXEL_WIDTH)].map(fractionAt),
  );
}

/** MetaMorph describes only the first plane, and the others follow it. */
function stkPlanes(tiff: TiffFile, { records, tags }: Directory): Planes | undefined {
  const { count = 0 } = records.stkPlanes ?? {};
  if (count < 2 || tiff.offsets.length > 1) return undefined;
  if ((tags.compression?.[0] ?? 1) !== 1)
    throw new DataError(
      tiff.file,
      'it is a compressed MetaMorph stack, which gsub does not read. Convert it with Bio-Formats ("bfconvert FILE out.ome.tif")',
    );
  return { shape: [count], axes: 'd', spacing: stkSpacing(tiff, records) };
}

/** A page for each channel comes first. Then come a thumbnail, smaller levels, and photographs of the slide. */
function qptiffPlanes(tiff: TiffFile): Planes | undefined {
  const isChannel = (index: number): boolean =>
    tiff
      .directory(index)
      .descriptions.some(
        (text) =>
          text.includes('<PerkinElmer-QPI-ImageDescription') && /<ImageType>\s*FullResolution/.test(text),
      );
  let channels = 0;
  while (channels < tiff.offsets.length && isChannel(channels)) channels++;
  return channels > 0 ? { shape: [channels], axes: 'c' } : undefined;
}

export const VENDORS: readonly Vendor[] = [
  { says: "a MetaMorph stack's other planes", planesOf: stkPlanes },
  { says: "which of a QPTIFF's pages are channels", planesOf: qptiffPlanes },
];
