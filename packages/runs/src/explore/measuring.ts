// Measures the objects as they are read, which is the only time that their own pixels are at hand.
import { type AnySet, groundOf, type LoadedImages, type Original, stretchOf } from '@gsub/datasets/internal';
import { type MeasuredColumn, Measurements, thresholdedObject } from '@gsub/fields/internal';
import { channelsOf, edgePoints, gridOf, inThreeAxes, range } from '@gsub/support/internal';
import { host } from '#host';

/** As they may stand in a heading. Undefined unless each of the file's channels has a name of its own. */
function usable(names: readonly string[] | undefined, count: number): string[] | undefined {
  const plain = names?.map((name) =>
    name
      .replace(/[^\p{L}\p{N}]+/gu, '_')
      .replace(/^_|_$/g, '')
      .slice(0, 40),
  );
  return plain?.length === count && new Set(plain.filter(Boolean)).size === count ? plain : undefined;
}

export class Measuring {
  private found = new Measurements();
  private sum = 0;
  /** For each image with no mask, whether its object reaches its edge. */
  private readonly crops: boolean[] = [];
  /** Of the first image with the most channels. */
  private first?: { channels: readonly number[]; count: number; names?: readonly string[] };
  private other?: { name?: string; names: readonly string[] };

  /** Where a run may have the measures already, it only takes a checksum of what they would be taken from. */
  constructor(readonly isMeasuring: boolean) {}

  add({ field, labels, objects = [1], channels }: Original): void {
    const count = channelsOf(field.shape) - Number(field.alpha ?? false);
    const names = usable(field.channelNames, count);
    if (channels.length > (this.first?.channels.length ?? 0)) this.first = { channels, count, names };
    if (names && this.first?.names && String(names) !== String(this.first.names))
      this.other ??= { name: field.name, names };
    const stretch = inThreeAxes(stretchOf(field), 1);
    const facts = Float64Array.of(field.pixelSize ?? 0, ...stretch, ...channels);
    for (const values of [field.values, labels?.values, labels?.inner, facts])
      if (ArrayBuffer.isView(values)) this.sum = host.disk?.checksum(values, this.sum) ?? 0;
    if (!this.isMeasuring) return;
    // Where an image has opacity, that outlines its object as well as any colour does.
    const outlining = field.alpha ? [...channels, count] : channels;
    const own = labels ?? thresholdedObject(field, outlining, groundOf(field));
    if (!labels) this.crops.push(edgePoints(gridOf(field.shape)).some((at) => own.values[at] === 1));
    this.found.add({ raster: field, labels: own, channels, stretch }, objects, field.pixelSize);
  }

  /** It changes with anything that a measure depends on. */
  identity(loaded: LoadedImages): string {
    return `${this.sum} ${this.namesFor(loaded)}`;
  }

  /** It lets go of what it has gathered, and so can be called once. */
  columns(loaded: LoadedImages, note: (text: string) => void): MeasuredColumn[] {
    const { first, other } = this;
    if (other)
      note(
        `Warning: ${other.name} has the channels ${other.names.join(', ')}, and the first image ${first?.names?.join(', ')}. They are measured by their places, under the first's names.`,
      );
    const touching = this.crops.filter(Boolean).length;
    if (touching > this.crops.length / 4)
      note(
        `With no masks, each image is thresholded for its measures. In ${touching.toLocaleString('en')} the result reaches the edge, so their shapes may be cut off or joined to a neighbour.`,
      );
    if (!first) this.addScaled(loaded.images);
    const columns = this.found.columns(this.namesFor(loaded));
    this.found = new Measurements();
    return columns;
  }

  namesFor({ preparation, images }: LoadedImages): string[] {
    const { channels = range(channelsOf(images.shape)), count = 0, names: own } = this.first ?? {};
    const names = usable(preparation.channelSuffixes ?? preparation.channelNames, count) ?? own;
    const all = channels.map((channel) => names?.[channel] ?? String(channel));
    return all.map((name, place) => (all.indexOf(name) < place ? `${name}_${place}` : name));
  }

  /** Images that were given or made from 0 to 1 have no originals. */
  private addScaled(images: AnySet): void {
    const { shape } = images;
    const channels = range(channelsOf(shape));
    for (const index of range(images.count)) {
      const raster = { shape, values: images.image(index) };
      this.found.add(
        { raster, labels: thresholdedObject(raster, channels), channels, stretch: [1, 1, 1] },
        [1],
      );
    }
  }
}
