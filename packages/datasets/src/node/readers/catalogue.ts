// Every format that is read, for files, folders and zips alike. A new one is a file here and a row.
import { DataError } from '../../source.js';
import type { Input } from '../containers/input.js';
import { isZip } from '../containers/zip.js';
import { isIdx, isNpy } from './arrays/array-header.js';
import { foreignFormat } from './foreign.js';
import { isMrc } from './mrc-header.js';
import type { LoadedReader, Reader } from './reader.js';
import { isTfRecord } from './tfrecord/records.js';

const begins = (...signatures: string[]) => {
  const known = signatures.map((hex) => Buffer.from(hex, 'hex'));
  return (start: Buffer): boolean => known.some((bytes) => bytes.every((byte, i) => start[i] === byte));
};

const HDF5 = '\x89HDF\r\n\x1a\n';
const bySharp = () => import('./pictures/sharp.js');

export const READERS: readonly Reader[] = [
  {
    format: 'PNG',
    extensions: /\.png$/i,
    holds: 'pictures',
    recognises: begins('89504e470d0a1a0a'),
    load: () => import('./pictures/png.js'),
  },
  {
    format: 'TFRecord',
    extensions: /\.tfrec(ords?)?([-.].*)?$/i,
    holds: 'arrays',
    recognises: isTfRecord,
    async load() {
      const { recordPictures } = await import('./tfrecord/tfrecord.js');
      return { read: (input, reading) => recordPictures(input, reading, readerOf) };
    },
  },
  {
    format: 'JPEG',
    extensions: /\.(jpe?g|jpe|jfif)$/i,
    holds: 'pictures',
    recognises: begins('ffd8ff'),
    load: bySharp,
  },
  {
    format: 'TIFF',
    extensions: /\.(tiff?|btf|lsm|stk|qptiff)$/i,
    holds: 'pictures',
    recognises: begins('49492a00', '49492b00', '4d4d002a', '4d4d002b'),
    load: () => import('./tiff/tiff.js'),
  },
  { format: 'GIF', extensions: /\.gif$/i, holds: 'pictures', recognises: begins('47494638'), load: bySharp },
  {
    format: 'WebP',
    extensions: /\.webp$/i,
    holds: 'pictures',
    recognises: (start) => /^RIFF.{4}WEBP/s.test(start.toString('latin1', 0, 12)),
    load: bySharp,
  },
  {
    format: 'FITS',
    extensions: /\.(fits?|fts)(\.gz|\.fz)?$|\.fz$/i,
    holds: 'measurements',
    recognises: (start) => start.toString('latin1', 0, 9) === 'SIMPLE  =',
    load: () => import('./fits/fits.js'),
  },
  {
    format: '.npy',
    extensions: /\.npy(\.gz)?$/i,
    holds: 'arrays',
    recognises: isNpy,
    load: () => import('./arrays/npy.js'),
  },
  {
    format: '.npz',
    extensions: /\.npz$/i,
    holds: 'arrays',
    recognises: (start, { file }) =>
      isZip(start) &&
      (/\.npz$/i.test(file) || start.toString('latin1', 30, 30 + (start[26] ?? 0)).endsWith('.npy')),
    load: () => import('./arrays/npz.js'),
  },
  {
    format: 'HDF5',
    extensions: /\.(h5|hdf5?|he5)$/i,
    holds: 'arrays',
    recognises: (start) => [0, 512, 1024, 2048].some((at) => start.toString('latin1', at, at + 8) === HDF5),
    load: () => import('./arrays/hdf5.js'),
  },
  {
    format: 'Zarr',
    extensions: /\.zarr$/i,
    holds: 'measurements',
    recognises: (_, { members }) => members !== undefined,
    load: () => import('./arrays/zarr.js'),
  },
  {
    format: 'MRC',
    extensions: /\.(mrcs?|map|st|rec|ali)(\.gz)?$/i,
    holds: 'measurements',
    recognises: isMrc,
    load: () => import('./mrc.js'),
  },
  {
    format: 'BMP',
    extensions: /\.bmp$/i,
    holds: 'pictures',
    recognises: begins('424d'),
    load: () => import('./pictures/bmp.js'),
  },
  {
    format: 'IDX',
    extensions: /images[-.]idx\d-ubyte(\.gz)?$/i,
    holds: 'arrays',
    recognises: isIdx,
    load: () => import('./arrays/idx.js'),
  },
];

export const readerOf = (input: Input): Reader | undefined =>
  READERS.find((reader) => reader.recognises(input.start, input));

export const readerByName = (name: string): Reader | undefined =>
  READERS.find(({ extensions }) => extensions.test(name));

const loaded = new Map<Reader, LoadedReader>();

/** Throws where no reader knows the file, naming its format where that is known. */
export async function openReader(input: Input): Promise<LoadedReader & Pick<Reader, 'holds'>> {
  const reader = readerOf(input);
  // DICOM's preamble may be a TIFF's header.
  const foreign =
    (!reader || reader.format === 'TIFF') && foreignFormat(input.start, reader ? '' : input.file);
  if (foreign) throw new DataError(input.file, foreign);
  if (!reader) {
    const claimed = readerByName(input.file)?.format;
    const unknown = claimed
      ? `it is damaged, or is not the ${claimed} file that its name says`
      : 'it is not an image, a zip, or a FITS, MRC, HDF5, NumPy, IDX or TFRecord file';
    throw new DataError(input.file, input.start.length === 0 ? 'it is empty' : unknown);
  }
  if (!loaded.has(reader)) loaded.set(reader, await reader.load());
  const { read, describe } = loaded.get(reader) as LoadedReader;
  return { holds: reader.holds, read, describe };
}
