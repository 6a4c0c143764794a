import { DataError, listed, plural } from '@gsub/support/internal';
import { keepsOldReading, type Picture, type Reading, report } from '../source.js';

/** Instruments round their calibrations, so sizes within this share are one. */
const SAME = 0.01;
/** Beyond this factor, a unit is probably wrong. */
const MOST_APART = 25;

const areSame = (a?: number, b?: number): boolean =>
  a === b || Math.abs((a as number) / (b as number) - 1) < SAME;
const rounded = (size: number): number => Number(size.toPrecision(4));

/** Brings images to one size of pixel: the run's, or else the coarsest, since detail can be taken out and not put in. */
export class PixelSizes {
  /** In micrometres. */
  common?: number;
  readonly isGiven: boolean;
  private readonly seen: number[] = [];
  private readonly unknown: string[] = [];
  private zoomed = 0;

  constructor(
    private readonly data: string,
    private readonly reading: Reading,
    private readonly keepsPixels: boolean,
  ) {
    const { remembered, pixelSize } = reading;
    this.common = remembered ? remembered.pixelSize : pixelSize;
    this.isGiven = remembered ? Boolean(remembered.isPixelSizeGiven) : pixelSize !== undefined;
  }

  /** Whether the files' headers differ, so that the images need one scale. It is known once the first picture has come. */
  get differ(): boolean {
    const { pixelSizes = [], pixelSize } = this.reading;
    return !pixelSize && !this.keepsPixels && pixelSizes.some((size) => !areSame(size, pixelSizes[0]));
  }

  apply(picture: Picture): Picture {
    const { remembered, pixelSize: given, pixelSizes = [] } = this.reading;
    // Files that say what the run's files said are as wrong, or as silent, as those were.
    const isLikeRun = remembered?.isPixelSizeGiven && areSame(picture.pixelSize, remembered.source.pixelSize);
    const pixelSize = given ?? (isLikeRun ? remembered.pixelSize : picture.pixelSize);
    if (pixelSize === undefined) {
      this.unknown.push(picture.name ?? 'an image');
      return picture;
    }
    if (!this.seen.some((size) => areSame(size, pixelSize))) this.seen.push(pixelSize);
    if (!remembered) this.common ??= pixelSizes.reduce((most, size) => Math.max(most, size), pixelSize);
    const { common = pixelSize } = this;
    const zoom = this.keepsPixels || areSame(pixelSize, common) ? 1 : pixelSize / common;
    if (Math.max(zoom, 1 / zoom) > MOST_APART)
      throw new DataError(
        this.data,
        `${picture.name ?? 'an image'} has pixels of ${rounded(pixelSize)} µm, and ${remembered ? 'the run' : 'another image'} of ${rounded(common)} µm. If that is wrong, pass \`pixelSize\``,
      );
    this.zoomed += Number(zoom !== 1);
    return { ...picture, pixelSize, zoom };
  }

  conclude(): void {
    const { common, seen, unknown, zoomed, reading } = this;
    const sizes = seen.map(rounded).sort((a, b) => a - b);
    if (sizes.length > 0) report(reading, { pixelSizes: sizes });
    if (common && zoomed > 0)
      reading.notes.push(
        `Brought ${plural(zoomed, 'image')} to pixels of ${rounded(common)} µm, ${reading.remembered ? "the run's" : 'the coarsest'}. The files have ${listed(sizes)} µm. To take them all for one size, pass \`pixelSize\`.`,
      );
    if (!common && sizes.length > 1 && !keepsOldReading(reading, 'that the images differ in pixel size'))
      reading.notes.push(
        `Warning: the images have pixels of ${listed(sizes)} µm, and the run knows no size to bring them to.`,
      );
    if (common && unknown.length > 0 && !this.keepsPixels)
      reading.notes.push(
        `No pixel size in ${plural(unknown.length, 'image')}, such as ${unknown[0]}. Took ${rounded(common)} µm, as ${reading.remembered ? 'the run has' : 'the others are brought to'}. To give one for all, pass \`pixelSize\`.`,
      );
  }
}
