import { isVolume, projection } from '@gsub/support/internal';
import type { Field } from '../content.js';
import { displayFor, type JpegEncoder, SheetMaker } from './sheets.js';

const LONGEST_SIDE = 512;
const MOST_BYTES = 4e6;

/** Keeps a small picture of each field as it is read, until they fill their share of the page. */
export class FieldPictures {
  readonly byName: Map<string, Field> = new Map();
  private bytes = 0;

  constructor(private readonly encode: JpegEncoder) {}

  /** A volume is seen from above, by its brightest voxels. */
  async add(
    name: string,
    whole: readonly number[],
    all: ArrayLike<number>,
    { top, left }: Partial<Field> = {},
  ): Promise<void> {
    const shape = whole.slice(-3);
    const [height, width, channels] = shape;
    this.byName.set(name, { top, left, height, width });
    if (this.bytes > MOST_BYTES) return;
    const values = isVolume(whole) ? projection(all, whole, 0, true) : all;
    const step = Math.ceil(Math.max(height, width) / LONGEST_SIDE);
    const maker = new SheetMaker(shape, displayFor([values], channels, 0.002), this.encode, step);
    const picture = await maker.sheets(1, () => [values], 60);
    this.bytes += picture.urls[0].length;
    this.byName.set(name, { top, left, height, width, picture });
  }
}
