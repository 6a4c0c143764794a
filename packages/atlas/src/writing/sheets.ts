import { gridOf, nthLeast, range, sizeOf, toBase64 } from '@gsub/support/internal';
import { ACROSS, type Display, PER_SHEET, pitchOf, type Sheets } from '../content.js';

/** Makes a JPEG of grey bytes. `quality` is from 1 to 100. */
export type JpegEncoder = (
  grey: Uint8ClampedArray,
  height: number,
  width: number,
  quality: number,
) => Promise<Uint8Array>;

type Shape = readonly number[];

/** Gives some of the images or volumes. */
type Read = (items: number[]) => Promise<ArrayLike<number>[]> | ArrayLike<number>[];

/** Stretches faint images. Colours share one range, and channels that are all alike become one. */
export function displayFor(images: readonly ArrayLike<number>[], channels: number, tail = 0.0005): Display {
  const samples = range(channels).map((channel) => {
    const each = Math.min(images[0].length / channels, Math.ceil(200_000 / images.length));
    return new Float32Array(images.length * each).map((_, i) => {
      const image = images[i % images.length];
      return (
        image[((Math.floor(i / images.length) * 7919) % (image.length / channels)) * channels + channel] || 0
      );
    });
  });
  const isGrey = samples.every((sample) => sample.every((value, i) => value === samples[0][i]));
  const ranges = samples.slice(0, isGrey ? 1 : channels).map((sample, channel) => {
    const [low, high, most] = [tail, 1 - tail, 1].map((share) =>
      nthLeast(sample, Math.round(share * (sample.length - 1))),
    );
    return high > low
      ? { channel, low, high }
      : most > low
        ? { channel, low, high: most }
        : { channel, low: Math.min(0, low), high: Math.max(1, low) };
  });
  if (ranges.length !== 3) return ranges;
  const [low, high] = [Math.min(...ranges.map((own) => own.low)), Math.max(...ranges.map((own) => own.high))];
  return ranges.map(({ channel }) => ({ channel, low, high }));
}

/** On a dark ground: the power that brings the middle of what stands out to half of white, within limits. */
export function gammaFor(
  images: readonly Float32Array[],
  channels: number,
  [{ channel, low, high }]: Display,
): number {
  const levels = Float32Array.from(
    images
      .slice(0, 60)
      .flatMap((image) =>
        range(Math.min(1000, image.length / channels)).map(
          (i) => (image[((i * 7919) % (image.length / channels)) * channels + channel] - low) / (high - low),
        ),
      ),
  );
  const ground = nthLeast(levels, levels.length >> 1);
  const lit = levels.filter((level) => level > 1.5 * ground + 0.04);
  if (lit.length === 0) return 1;
  return Math.max(0.5, Math.min(1, Math.log(0.5) / Math.log(Math.min(0.5, nthLeast(lit, lit.length >> 1)))));
}

/** Makes sheets of tiles, each the mean of `step` × `step` pixels. */
export class SheetMaker {
  readonly empty: Sheets;
  /** Of an image, or of a slice. */
  private readonly shape: Shape;

  constructor(
    shape: Shape,
    private readonly display: Display,
    private readonly encode: JpegEncoder,
    readonly step: number,
  ) {
    const [width, height, depth] = gridOf(shape)
      .map((side) => Math.max(1, Math.floor(side / step)))
      .reverse();
    this.shape = shape.slice(-3);
    this.empty = { depth, height, width, channels: display.length, urls: [] };
  }

  async sheets(count: number, read: Read, quality: number): Promise<Sheets> {
    const urls: string[] = [];
    for await (const jpeg of this.jpegs(count, read, quality))
      urls.push(`data:image/jpeg;base64,${toBase64(jpeg)}`);
    return { ...this.empty, urls };
  }

  /** Each sheet is compressed on another thread while the next is painted. */
  async *jpegs(
    count: number,
    read: Read,
    quality: number,
    perSheet: number = PER_SHEET,
  ): AsyncGenerator<Uint8Array> {
    let last: Promise<Uint8Array> | undefined;
    const tiles: ArrayLike<number>[] = [];
    const batch = Math.ceil(perSheet / (this.empty.depth ?? 1));
    for (let first = 0; first < count; first += batch) {
      for (const item of await read(range(Math.min(batch, count - first), first)))
        tiles.push(...this.tilesOf(item));
      while (tiles.length >= (first + batch < count ? perSheet : 1)) {
        const next = this.sheet(tiles.splice(0, perSheet), quality);
        // Its failure is reported when it is awaited.
        next.catch(() => {});
        if (last) yield last;
        last = next;
      }
    }
    if (last) yield last;
  }

  private tilesOf(item: ArrayLike<number>): ArrayLike<number>[] {
    const { depth } = this.empty;
    if (!depth) return [item];
    const size = sizeOf(this.shape);
    const merged = Math.min(this.step, item.length / size);
    return range(depth).map((slice) => {
      const tile = new Float32Array(size);
      for (let first = slice * merged * size, end = first + merged * size; first < end; first += size)
        for (let i = 0; i < size; i++) tile[i] += item[first + i] / merged;
      return tile;
    });
  }

  private sheet(images: readonly ArrayLike<number>[], quality: number): Promise<Uint8Array> {
    const { height, width } = this.empty;
    const pitch = { height: pitchOf(height), width: pitchOf(width) };
    const line = pitch.width * Math.min(ACROSS, images.length);
    const plane = line * pitch.height * Math.ceil(images.length / ACROSS);
    const bytes = new Uint8ClampedArray(plane * this.display.length);
    for (const [k, levels] of this.display.entries()) {
      for (const [tile, image] of images.entries()) {
        const corner =
          k * plane + Math.floor(tile / ACROSS) * pitch.height * line + (tile % ACROSS) * pitch.width;
        this.paint(image, levels, bytes.subarray(corner), line);
      }
    }
    return this.encode(bytes, bytes.length / line, line, quality);
  }

  /** One channel of one image, from the start of `bytes`, whose rows are `line` apart. Its last row and column fill the rest of its room. */
  private paint(
    image: ArrayLike<number>,
    { channel, low, high }: Display[number],
    bytes: Uint8ClampedArray,
    line: number,
  ): void {
    const { step } = this;
    const { height, width } = this.empty;
    const [rows, columns, channels] = this.shape;
    const down = Math.min(step, rows);
    const across = Math.min(step, columns);
    const gain = 255 / (high - low);
    for (let r = 0; r < height; r++) {
      const to = r * line;
      const from = r * step * columns * channels + channel;
      if (step === 1)
        for (let c = 0; c < width; c++) bytes[to + c] = gain * (image[from + c * channels] - low);
      for (let c = 0; step > 1 && c < width; c++) {
        let sum = 0;
        for (let y = 0; y < down; y++)
          for (let x = 0; x < across; x++) sum += image[from + (y * columns + c * step + x) * channels];
        bytes[to + c] = gain * (sum / (down * across) - low);
      }
      bytes.fill(bytes[to + width - 1], to + width, to + pitchOf(width));
    }
    const last = (height - 1) * line;
    for (let r = height; r < pitchOf(height); r++) bytes.copyWithin(r * line, last, last + pitchOf(width));
  }
}
