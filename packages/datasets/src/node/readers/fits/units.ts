// The headers of a FITS file (standard 4.0, sections 3 and 4).
import { range, sizeOf } from '@gsub/support/internal';
import { DataError } from '../../../source.js';
import type { RandomAccess } from '../../containers/input.js';

const BLOCK = 2880;
const CARD = 80;

/** A header, and where its data lies. */
export class Unit {
  readonly cards: Map<string, string> = new Map();
  readonly offset: number;

  constructor(
    readonly file: string,
    access: RandomAccess,
    start: number,
  ) {
    let at = start;
    for (let card = ''; card.slice(0, 8).trimEnd() !== 'END'; at += CARD) {
      if (at + CARD > access.size) throw new DataError(file, 'it is cut off: a header has no END');
      card = access.read(at, CARD).toString('latin1');
      const value = /^\s*(?:'((?:[^']|'')*)'|([^/]*))/.exec(card.slice(9));
      const key = card.slice(0, 8).trimEnd();
      if (card[8] === '=' && value && !this.cards.has(key))
        this.cards.set(key, (value[1] ?? value[2]).trim());
    }
    this.offset = Math.ceil(at / BLOCK) * BLOCK;
  }

  /** Fortran writes an exponent with D. */
  number(key: string, otherwise?: number): number {
    const text = this.cards.get(key);
    const value = text ? Number(text.replace(/d/i, 'E')) : otherwise;
    if (value !== undefined && Number.isFinite(value)) return value;
    throw new DataError(
      this.file,
      `its header is damaged: ${key} is ${text ? JSON.stringify(text) : 'missing'}`,
    );
  }

  count(key: string, otherwise?: number, most: number = Number.MAX_SAFE_INTEGER): number {
    const value = this.number(key, otherwise);
    if (Number.isInteger(value) && value >= 0 && value <= most) return value;
    throw new DataError(this.file, `its header is damaged: ${key} is ${value}`);
  }

  /** The sizes along NAXIS1 and on, the fastest first. */
  sizes(prefix = ''): number[] {
    return range(this.count(`${prefix}NAXIS`, undefined, 999), 1).map((axis) =>
      this.count(`${prefix}NAXIS${axis}`),
    );
  }

  get end(): number {
    const sizes = this.sizes();
    const values = sizes.length === 0 ? 0 : sizeOf(this.cards.get('GROUPS') === 'T' ? sizes.slice(1) : sizes);
    const bytes =
      (Math.abs(this.number('BITPIX')) / 8) * this.count('GCOUNT', 1) * (this.count('PCOUNT', 0) + values);
    return this.offset + Math.ceil(bytes / BLOCK) * BLOCK;
  }

  get isCompressed(): boolean {
    return this.cards.get('ZIMAGE') === 'T';
  }

  /** In row-major order. Undefined unless it is an image of two or more axes. */
  get shape(): number[] | undefined {
    const isImage = (this.cards.get('XTENSION') ?? 'IMAGE') === 'IMAGE';
    const sizes = this.isCompressed ? this.sizes('Z') : isImage ? this.sizes() : [];
    return sizes.length > 1 && sizeOf(sizes) > 0 ? sizes.reverse() : undefined;
  }
}

/** Anything after the last extension is ignored, as the standard allows. */
export function unitsOf(file: string, access: RandomAccess): Unit[] {
  const units = [new Unit(file, access, 0)];
  for (
    let at = units[0].end;
    at + 8 <= access.size && access.read(at, 8).toString('latin1') === 'XTENSION';
  ) {
    units.push(new Unit(file, access, at));
    at = units[units.length - 1].end;
  }
  return units;
}
