// An OME-TIFF's images. Where their planes lie in several files, each image is given by the file that has its first.
import { posix } from 'node:path';
import { range } from '@gsub/support/internal';
import {
  DataError,
  keepsOldReading,
  noteOnce,
  type Picture,
  type Reading,
  wantsVolumes,
} from '../../../source.js';
import { type Input, openInput } from '../../containers/input.js';
import type { Entry } from '../../containers/zip.js';
import type { Description } from '../reader.js';
import { SLICES_NOTE } from '../spacing.js';
import { TiffFile } from './directories.js';
import { type Home, isOme, MOST_XML_BYTES, type Ome, type Plane, parseOme, type Series } from './ome.js';
import { type PageOptions, pageOf } from './page.js';
import { planePictures } from './planes.js';

/** What scanners call the pictures that they save beside the scan. */
const ASIDE = /^(thumbnail|label|macro|overview|preview)( image)?$/i;

const companions = new WeakMap<Entry, Promise<Ome>>();

async function readCompanion(entry: Entry): Promise<Ome> {
  const input = await openInput(entry.name, entry);
  const access = await input.random();
  try {
    if (!isOme(input.start.toString()) || /^(II|MM)/.test(input.start.toString('latin1', 0, 2)))
      return parseOme(new TiffFile(entry.name, access).directory(0).descriptions.find(isOme) ?? '');
    if (access.size > MOST_XML_BYTES)
      throw new DataError(entry.name, 'it is over the limit of 128 MB for XML');
    return parseOme(access.read(0, access.size).toString());
  } finally {
    access.close();
  }
}

/** One file of a set, and the others that are being read with it. */
export class OmeFile {
  private constructor(
    private readonly input: Input,
    private readonly tiff: TiffFile,
    private readonly own: Ome,
    private readonly series: readonly Series[],
  ) {}

  static async open(input: Input, tiff: TiffFile, xml: string, reading: Reading): Promise<OmeFile> {
    if (xml.length > MOST_XML_BYTES)
      throw new DataError(tiff.file, 'its description is over the limit of 128 MB for XML');
    const own = parseOme(xml);
    const entry = entryBeside(input, own.companion);
    if (!entry || keepsOldReading(reading, "an OME-TIFF's companion file"))
      return new OmeFile(input, tiff, own, own.series);
    if (!companions.has(entry)) companions.set(entry, readCompanion(entry));
    return new OmeFile(input, tiff, own, (await (companions.get(entry) as Promise<Ome>)).series);
  }

  describesItsPages(reading: Reading): boolean {
    return this.series.some((series) => this.isReadable(series, reading));
  }

  /** One for each image that `pictures` would give, if all its planes were in this file. */
  describe(reading: Reading): Description[] {
    const all = chooseSeries(this.tiff.file, this.series, reading)
      .filter((series) => this.isReadable(series, reading))
      .flatMap(({ shape: [times, slices], origin, pixelSize }) =>
        new Array<Description>(times * (wantsVolumes(reading) ? 1 : slices)).fill({ origin, pixelSize }),
      );
    return all.map((one, i) => (all.length > 1 ? { ...one, suffix: `#${i + 1}` } : one));
  }

  async *pictures(options: PageOptions, reading: Reading): AsyncGenerator<Picture> {
    for (const series of chooseSeries(this.tiff.file, this.series, reading)) {
      if (this.isReadable(series, reading)) yield* this.picturesOf(series, options, reading);
      else if (series.homes.every((home) => this.isOwn(home, series)))
        reading.skipped.push({
          name: this.tiff.file,
          reason: `its series ${series.number} lacks some of its pages`,
        });
    }
  }

  private isOwn({ uuid, name }: Home, { homes }: Series): boolean {
    if (uuid === undefined) return this.series === this.own.series;
    if (this.own.uuid) return uuid === this.own.uuid;
    // A file that has no UUID may have been renamed.
    return name === posix.basename(this.input.file) || homes.every((home) => home.name === name);
  }

  private isReadable(series: Series, reading: Reading): boolean {
    const owned = series.homes.filter((home) => this.isOwn(home, series)).length;
    if (owned === 0) return false;
    const exists = (plane?: Plane): boolean =>
      plane !== undefined && plane.page >= 0 && plane.page < this.tiff.offsets.length;
    if (owned === series.homes.length) return series.planes().every(exists);
    return !keepsOldReading(reading, 'how the files of an OME-TIFF belong together');
  }

  private async *picturesOf(series: Series, options: PageOptions, reading: Reading): AsyncGenerator<Picture> {
    const inDepth = wantsVolumes(reading);
    const [, slices, channels] = series.shape;
    const planes = series.planes();
    const isOwn = (plane?: Plane): boolean => plane !== undefined && this.isOwn(plane.home, series);
    const isAtHand = (plane?: Plane): boolean =>
      isOwn(plane) || entryBeside(this.input, plane?.home.name) !== undefined;
    // A channel that is wholly absent was left out on purpose, as by `include`.
    const kept = range(channels).filter((c) =>
      planes.some((plane, i) => i % channels === c && isAtHand(plane)),
    );
    if (kept.length < channels && !reading.isJoining)
      noteOnce(
        reading,
        `Read ${kept.length} of an OME-TIFF's ${channels} channels. The others are in files that are not being read.`,
      );
    if (!inDepth && slices > 1) noteOnce(reading, SLICES_NOTE);

    const depth = inDepth ? slices : 1;
    const shape = { shape: [depth, kept.length], axes: 'dc', spacing: series.spacing };
    for (let first = 0; first < planes.length; first += depth * channels) {
      const parts = range(depth).flatMap((z) => kept.map((c) => planes[first + z * channels + c]));
      if (!isOwn(parts.find(isAtHand))) continue;
      const lost = parts.findIndex((plane) => !isAtHand(plane));
      if (lost >= 0)
        throw new DataError(
          this.tiff.file,
          `a plane of its image is in ${parts[lost]?.home.name ?? 'no file'}, which is missing`,
        );
      const page = (index: number): Promise<Picture> => this.read(parts[index] as Plane, series, options);
      for await (const picture of planePictures(this.tiff.file, shape, page, inDepth))
        yield {
          ...picture,
          pixelSize: series.pixelSize,
          origin: series.origin,
          channelNames: series.channelNames,
        };
    }
  }

  private async read({ home, page }: Plane, series: Series, options: PageOptions): Promise<Picture> {
    if (this.isOwn(home, series)) return pageOf(this.tiff, this.tiff.directory(page), options);
    const entry = entryBeside(this.input, home.name) as Entry;
    const access = await (await openInput(entry.name, entry)).random();
    try {
      const other = new TiffFile(entry.name, access);
      return await pageOf(other, other.directory(page), options);
    } finally {
      access.close();
    }
  }
}

/** Only a file that is being read anyway can be reached, whatever the name. */
const entryBeside = ({ file, beside }: Input, name?: string): Entry | undefined =>
  name === undefined ? undefined : beside?.get(posix.join(posix.dirname(file), name));

/** The one that `key` names. Otherwise the largest, and those of its kind, such as other positions of the stage. */
function chooseSeries(file: string, all: readonly Series[], reading: Reading): readonly Series[] {
  const list = (some: readonly Series[]): string =>
    some
      .slice(0, 8)
      .map(({ number, name }) => (name ? `${number} (${name})` : number))
      .join(', ');
  const keyed = (key?: string): Series[] =>
    all.filter(({ number, name }) => key === name || key === String(number));
  if (reading.key !== undefined && !reading.isForOldRun) {
    if (keyed(reading.key).length > 0) return keyed(reading.key);
    throw new DataError(file, `it has no series "${reading.key}" for \`key\`. It has ${list(all)}`);
  }
  if (!reading.isForOldRun && keyed(reading.remembered?.key).length > 0)
    return keyed(reading.remembered?.key);
  const scans = all.filter(({ name }) => !ASIDE.test(name));
  const largest = scans.reduce((most, one) => (one.pixels > most.pixels ? one : most), scans[0]);
  const chosen = largest ? scans.filter(({ kind }) => kind === largest.kind) : all;
  if (
    chosen.length === all.length ||
    keepsOldReading(reading, "which of an OME-TIFF's series are thumbnails")
  )
    return all;
  const others = all.filter((one) => !chosen.includes(one));
  noteOnce(
    reading,
    `Read the OME series ${list(chosen)}, and not ${list(others)}. For another, pass \`key\`.`,
  );
  return chosen;
}
