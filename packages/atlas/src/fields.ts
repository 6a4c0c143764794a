import type { Field } from './content.js';
import { displayFor, type JpegEncoder, SheetMaker } from './sheets.js';

const LONGEST_SIDE = 512;
const MOST_BYTES = 4e6;

/** Keeps a small picture of each field as it is read, until they fill their share of the page. */
export class FieldPictures {
  readonly byName: Map<string, Field> = new Map();
  private bytes = 0;

  constructor(private readonly encode: JpegEncoder) {}

  async add(name: string, shape: readonly number[], values: ArrayLike<number>): Promise<void> {
    const [height, width, channels] = shape;
    this.byName.set(name, { height, width });
    if (this.bytes > MOST_BYTES) return;
    const step = Math.ceil(Math.max(height, width) / LONGEST_SIDE);
    const maker = new SheetMaker(shape, displayFor([values], channels, 0.002), this.encode, step);
    const url = await maker.sheet([values], 60);
    this.bytes += url.length;
    this.byName.set(name, { height, width, picture: { ...maker.empty, urls: [url] } });
  }
}
