// MRC2014 (Cheng et al., 2015), and the older files that have no stamp.
import type { Input } from '../containers/input.js';

export interface MrcHeader {
  readonly width: number;
  readonly height: number;
  readonly sections: number;
  readonly mode: number;
  readonly bigEndian: boolean;
  /** Where the values start, after the extended header. */
  readonly offset: number;
  readonly isVolume: boolean;
  /** The sections of one volume, which are fewer than all in a stack of volumes. */
  readonly depth: number;
  /** The axis that the sections, rows and columns each run along, as 0 for x, 1 for y and 2 for z. */
  readonly axes: readonly number[];
  /** A voxel's size along the sections, rows and columns, in ångströms. */
  readonly spacing: readonly number[];
  /** IMOD wrote mode 0 without a sign, and says where it does not. */
  readonly isUnsigned: boolean;
}

/** The bits of a pixel, by mode. */
export const MRC_BITS: Readonly<Record<number, number>> = {
  0: 8,
  1: 16,
  2: 32,
  3: 32,
  4: 64,
  6: 16,
  12: 16,
  16: 24,
  101: 4,
};

const IMOD_STAMP = 1146047817;

export const sectionBytes = ({ width, height, mode }: MrcHeader): number =>
  height * Math.ceil((width * MRC_BITS[mode]) / 8);

/** The byte order is the one in which the header makes sense, since many programs write no machine stamp, or a wrong one. */
export function mrcHeaderOf(start: Buffer): MrcHeader | undefined {
  if (start.length < 1024) return undefined;
  const headers = [false, true].map((bigEndian): MrcHeader => {
    const word = (index: number): number =>
      bigEndian ? start.readInt32BE(4 * index) : start.readInt32LE(4 * index);
    // Words 16 to 18 say which of the cell's axes the columns, rows and sections run along.
    const stated = [18, 17, 16].map((index) => word(index) - 1);
    const axes = stated.toSorted().join() === '0,1,2' ? stated : [2, 1, 0];
    return {
      width: word(0),
      height: word(1),
      sections: word(2),
      mode: word(3),
      bigEndian,
      offset: 1024 + word(23),
      isVolume: word(22) > 0 && word(2) > 1,
      depth: word(22) >= 401 && word(9) > 0 && word(2) % word(9) === 0 ? word(9) : word(2),
      axes,
      spacing: axes.map(
        (axis) =>
          (bigEndian ? start.readFloatBE(40 + 4 * axis) : start.readFloatLE(40 + 4 * axis)) / word(7 + axis),
      ),
      isUnsigned: word(38) === IMOD_STAMP && (word(39) & 1) === 0,
    };
  });
  return headers
    .filter(
      ({ width, height, sections, mode, offset }) =>
        Math.min(width, height, sections) > 0 && mode in MRC_BITS && offset >= 1024,
    )
    .sort((a, b) => a.sections * sectionBytes(a) - b.sections * sectionBytes(b))[0];
}

export function isMrc(start: Buffer, { file, size }: Input): boolean {
  const header = mrcHeaderOf(start);
  if (!header) return false;
  const isStamped = start.toString('latin1', 208, 211) === 'MAP';
  return (
    isStamped ||
    /\.mrcs?(\.gz)?$/i.test(file) ||
    header.offset + header.sections * sectionBytes(header) === size
  );
}
