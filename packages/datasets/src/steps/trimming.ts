import { listed, plural } from '@gsub/support/internal';
import type { Picture, Pictures, Reading } from '../source.js';
import { type Crop, checkCrop, cropped } from './crop.js';
import { findMarks } from './find-marks.js';
import { type Mark, withoutMark } from './marks.js';
import type { PrepareOptions } from './preparation.js';

/** Marks are looked for in the first so many images, or bytes. */
const [SAMPLE, SAMPLE_BYTES] = [32, 2 ** 27];

/** Takes out of each picture what is not of the specimen: the sides in `crop`, or else the marks that the pictures share. */
export class Trimming {
  readonly crop?: Crop;
  /** Undefined until they have been looked for. */
  marks?: readonly Mark[];
  private painted = 0;

  constructor(
    private readonly data: string,
    { crop, like, keepMarks, raw, asStored }: PrepareOptions & { asStored?: boolean },
    { masksOf }: Reading,
  ) {
    checkCrop(crop);
    this.crop = crop ?? like?.crop;
    // A mask already says what the objects are.
    if (crop || keepMarks || raw || asStored || masksOf) this.marks = [];
    else if (like) this.marks = like.marks ?? [];
  }

  async *apply(pictures: Pictures): AsyncGenerator<Picture> {
    const held: Picture[] = [];
    let bytes = 0;
    for await (const picture of pictures) {
      held.push(picture);
      bytes += picture.values.byteLength;
      // A scene with segments is a benchmark's, and stays as it is.
      if (picture.shape.length !== 3 || picture.segments) this.marks ??= [];
      if (this.marks || held.length >= SAMPLE || bytes >= SAMPLE_BYTES) yield* this.trimmed(held.splice(0));
    }
    yield* this.trimmed(held);
  }

  notes(): string[] {
    if (this.painted === 0) return [];
    const places = (this.marks ?? []).map(
      ({ height, width, isAtBottom }) =>
        `${height}×${width} pixels near the ${isAtBottom ? 'bottom' : 'top'}`,
    );
    return [
      `Painted over a mark that the images share, such as a scale bar, in ${plural(this.painted, 'image')}: ${listed(places)}. To keep it, pass \`keepMarks\`. To cut it off, pass \`crop\`.`,
    ];
  }

  private *trimmed(pictures: readonly Picture[]): Generator<Picture> {
    this.marks ??= findMarks(pictures);
    for (const stored of pictures) {
      const picture = this.marks.reduce(withoutMark, stored);
      this.painted += Number(picture !== stored);
      yield this.crop ? cropped(picture, this.crop, this.data) : picture;
    }
  }
}
