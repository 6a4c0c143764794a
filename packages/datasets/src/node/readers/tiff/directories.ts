// The directories of a TIFF 6.0 or BigTIFF file. Tags may come in any order, and twice.
import { DataError } from '../../../source.js';
import type { RandomAccess } from '../../containers/input.js';

const TAGS = {
  254: 'newSubfileType',
  255: 'subfileType',
  256: 'width',
  257: 'height',
  258: 'bits',
  259: 'compression',
  262: 'photometric',
  266: 'fillOrder',
  273: 'offsets',
  274: 'orientation',
  277: 'samples',
  278: 'rowsPerStrip',
  279: 'byteCounts',
  282: 'xResolution',
  283: 'yResolution',
  284: 'planar',
  296: 'resolutionUnit',
  317: 'predictor',
  320: 'colourMap',
  322: 'tileWidth',
  323: 'tileHeight',
  324: 'offsets',
  325: 'byteCounts',
  338: 'extraSamples',
  339: 'sampleFormat',
} as const;

const DESCRIPTION = 270;
/** MetaMorph's tags, whose values are larger than their types say. */
const RECORDS: Record<number, keyof Directory['records']> = { 33628: 'stkSettings', 33629: 'stkPlanes' };
/** The field type of a numerator and a denominator. */
const RATIONAL = 5;

/** The bytes of a value, by field type. */
const WIDTHS: Record<number, number> = {
  1: 1,
  2: 1,
  3: 2,
  4: 4,
  [RATIONAL]: 8,
  6: 1,
  7: 1,
  8: 2,
  9: 4,
  13: 4,
  16: 8,
  17: 8,
  18: 8,
};

export interface Directory {
  readonly tags: Partial<Record<(typeof TAGS)[keyof typeof TAGS], number[]>>;
  readonly descriptions: readonly string[];
  readonly records: Partial<Record<'stkSettings' | 'stkPlanes', { count: number; offset: number }>>;
  /** Where it starts, and where its pointer to the next one lies. */
  readonly offset: number;
  readonly link: number;
}

export class TiffFile {
  readonly bigEndian: boolean;
  /** The bytes of an offset: 8 in BigTIFF. */
  readonly word: number;
  /** Where each directory starts. */
  readonly offsets: number[] = [];
  /** Set where the chain of directories runs past the end, as ImageJ's does above 4 GB. */
  isCutOff = false;
  /** Tags may share their values, so a small file could otherwise ask for work without end. */
  private budget: number;

  constructor(
    readonly file: string,
    readonly access: RandomAccess,
  ) {
    const start = access.read(0, 8);
    this.bigEndian = start[0] === 0x4d;
    this.word = this.number(start, 2, 2) === 43 ? 8 : 4;
    this.budget = 64 * access.size;
    const seen = new Set<number>();
    for (let offset = this.numberAt(this.word, this.word); offset !== 0 && !seen.has(offset); ) {
      const link = offset + 8 <= access.size ? this.linkOf(offset) : Infinity;
      this.isCutOff = link > access.size;
      if (this.isCutOff) break;
      seen.add(offset);
      this.offsets.push(offset);
      offset = link + this.word <= access.size ? this.numberAt(link, this.word) : 0;
    }
    if (this.offsets.length === 0)
      throw new DataError(file, this.isCutOff ? 'it is cut off' : 'it has no pages');
  }

  directory(index: number, withResolution = false): Directory {
    const { word, access } = this;
    const offset = this.offsets[index];
    if (offset === undefined)
      throw new DataError(
        this.file,
        `it is cut off: it has ${this.offsets.length} of the pages that it describes`,
      );
    const link = this.linkOf(offset);
    const first = offset + (word === 8 ? 8 : 2);
    const entries = access.read(first, link - first);
    this.spend(entries.length);
    const tags: Directory['tags'] = {};
    const descriptions: string[] = [];
    const records: Directory['records'] = {};
    for (let at = 0; at < entries.length; at += 4 + 2 * word) {
      const code = this.number(entries, at, 2);
      const type = this.number(entries, at + 2, 2);
      const width = WIDTHS[type];
      const count = this.number(entries, at + 4, word);
      if (code in RECORDS)
        records[RECORDS[code]] = { count, offset: this.number(entries, at + 4 + word, word) };
      if (!width || !(code in TAGS || code === DESCRIPTION)) continue;
      const isInline = count * width <= word;
      const place = isInline ? at + 4 + word : this.number(entries, at + 4 + word, word);
      const isOptional = code === DESCRIPTION || type === RATIONAL;
      if (type === RATIONAL && !withResolution) continue;
      if (isOptional && !isInline && place + count * width > access.size) continue;
      const bytes = isInline ? entries : access.read(place, count * width);
      const from = isInline ? place : 0;
      this.spend(count);
      if (code === DESCRIPTION)
        descriptions.push(bytes.toString('utf8', from, from + count).replace(/\0.*/s, ''));
      else if (type === RATIONAL && count > 0)
        tags[TAGS[code as keyof typeof TAGS]] = [
          this.number(bytes, from, 4) / this.number(bytes, from + 4, 4),
        ];
      else if (count > 0) {
        const values: number[] = [];
        for (let i = 0; i < count; i++) values.push(this.number(bytes, from + i * width, width));
        tags[TAGS[code as keyof typeof TAGS]] = values;
      }
    }
    return { tags, descriptions, records, offset, link };
  }

  private spend(work: number): void {
    this.budget -= work;
    if (this.budget < -1e6) throw new DataError(this.file, 'it is damaged: its directories overlap');
  }

  private linkOf(offset: number): number {
    const head = this.word === 8 ? 8 : 2;
    return offset + head + this.numberAt(offset, head) * (4 + 2 * this.word);
  }

  numberAt(offset: number, width: number): number {
    return this.number(this.access.read(offset, width), 0, width);
  }

  private number(bytes: Buffer, at: number, width: number): number {
    if (width === 8) return Number(this.bigEndian ? bytes.readBigUInt64BE(at) : bytes.readBigUInt64LE(at));
    return this.bigEndian ? bytes.readUIntBE(at, width) : bytes.readUIntLE(at, width);
  }
}
