import { fromBase64, joinRows, range } from '@gsub/support/internal';
import { ACROSS, PER_SHEET, pitchOf, type Sheets } from '../content.js';
import { Recent } from './recent.js';
import type { Tile } from './tile.js';

/** Gives a JPEG's grey bytes, row by row. */
export type JpegDecoder = (jpeg: Uint8Array) => Promise<{ bytes: Uint8Array; width: number }>;

/** Sheets wherever they are kept. `key` tells a sheet from all others. */
export interface SheetSource extends Omit<Sheets, 'urls'> {
  readonly perSheet: number;
  sheet(number: number): { key: string; jpeg(): Uint8Array };
}

const sourceOf = ({ urls, ...geometry }: Sheets): SheetSource => ({
  ...geometry,
  perSheet: PER_SHEET,
  sheet: (number) => ({
    key: urls[number],
    jpeg: () => fromBase64(urls[number].slice(urls[number].indexOf(',') + 1)),
  }),
});

/** Cuts tiles out of sheets, and remembers the sheets that it decoded last. */
export class SheetReader {
  private readonly decoded = new Recent<string, ReturnType<JpegDecoder>>(400);

  constructor(private readonly decode: JpegDecoder) {}

  async tileIn(sheets: Sheets | SheetSource, index: number): Promise<Tile> {
    const source = 'urls' in sheets ? sourceOf(sheets) : sheets;
    const { depth, height, width, channels } = source;
    const slices = await Promise.all(
      range(depth ?? 1, index * (depth ?? 1)).map((tile) => this.planesOf(source, tile)),
    );
    const planes = range(channels).map((k) =>
      joinRows(
        Uint8Array,
        slices.map((slice) => slice[k]),
      ),
    );
    return { depth, height, width, planes };
  }

  private async planesOf(
    { height, width, channels, perSheet, sheet }: SheetSource,
    index: number,
  ): Promise<Uint8Array[]> {
    const { key, jpeg } = sheet(Math.floor(index / perSheet));
    const { bytes, width: line } = await this.decoded.get(key, () => this.decode(jpeg()));
    const corner =
      Math.floor((index % perSheet) / ACROSS) * pitchOf(height) * line + (index % ACROSS) * pitchOf(width);
    return range(channels).map((k) => {
      const plane = new Uint8Array(height * width);
      for (let r = 0, from = (k * bytes.length) / channels + corner; r < height; r++, from += line)
        plane.set(bytes.subarray(from, from + width), r * width);
      return plane;
    });
  }
}
