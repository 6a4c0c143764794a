import { machineMemory } from '../arrays/limits.js';
import type { Values } from '../source.js';
import { openSpill, type Spill } from './spill.js';

const SLAB_BYTES = 2 ** 24;
/** Under Node, later slabs go to disk. */
const MOST_HELD = 2 ** 27;

/** How an item is stored, and what turns a stored number back into a value. */
interface Format {
  readonly make: {
    new (buffer: ArrayBuffer, offset: number, length: number): Values;
    BYTES_PER_ELEMENT: number;
  };
  readonly length: number;
  /** Where the values are all 0 or this, they are kept as bits. */
  readonly one?: number;
}

/** The one value besides 0 in an array of bytes, if there are no others. */
function onlyValue(values: Uint8Array): number | undefined {
  let one = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === 0 || values[i] === one) continue;
    if (one !== 0) return undefined;
    one = values[i];
  }
  return one;
}

function toBits(values: Uint8Array): Uint8Array {
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  for (let i = 0; i < values.length; i++) if (values[i] !== 0) bits[i >> 3] |= 1 << (i & 7);
  return bits;
}

/** Many arrays in few buffers, each in its own type. Two-valued images take a bit a pixel, so all of dSprites takes 378 MB. */
export class Store {
  /** A slab that is on disk is its position there. */
  private readonly slabs: (ArrayBuffer | number)[] = [];
  private spill?: Spill;
  private readonly places: number[] = [];
  private readonly formats: Format[] = [];
  private used = SLAB_BYTES;
  private total = 0;

  add(values: Values): void {
    const one = values instanceof Uint8Array ? onlyValue(values) : undefined;
    const stored = one === undefined ? values : toBits(values as Uint8Array);
    if (this.used + stored.byteLength > SLAB_BYTES) this.grow(Math.max(SLAB_BYTES, stored.byteLength));
    const slab = this.slabs.length - 1;
    new Uint8Array(this.slabs[slab] as ArrayBuffer, this.used).set(
      new Uint8Array(stored.buffer, stored.byteOffset, stored.byteLength),
    );
    const [last, make] = [this.formats.at(-1), values.constructor as Format['make']];
    this.formats.push(
      last?.make === make && last.length === values.length && last.one === one
        ? last
        : { make, length: values.length, one },
    );
    this.places.push(slab * SLAB_BYTES + this.used);
    this.used += Math.ceil(stored.byteLength / 8) * 8;
  }

  /** Not to be written to. */
  get(index: number): Values {
    const { make, length, one } = this.formats[index];
    let slab = this.slabs[Math.floor(this.places[index] / SLAB_BYTES)];
    let offset = this.places[index] % SLAB_BYTES;
    if (typeof slab === 'number') {
      slab = (this.spill as Spill).read(
        slab + offset,
        one === undefined ? length * make.BYTES_PER_ELEMENT : Math.ceil(length / 8),
      );
      offset = 0;
    }
    if (one === undefined) return new make(slab, offset, length);
    const [bits, values] = [new Uint8Array(slab, offset), new Uint8Array(length)];
    for (let i = 0; i < length; i++) values[i] = ((bits[i >> 3] >> (i & 7)) & 1) * one;
    return values;
  }

  private grow(bytes: number): void {
    if (this.total > MOST_HELD) this.spill ??= openSpill();
    if (this.spill) {
      const full = this.slabs.pop() as ArrayBuffer;
      this.slabs.push(this.spill.write(new Uint8Array(full, 0, Math.min(this.used, full.byteLength))));
      this.total -= full.byteLength;
    }
    this.total += bytes;
    if (this.total > 0.6 * machineMemory()) {
      throw new RangeError(
        `the first ${this.places.length} images fill most of this machine's memory. Take fewer with \`count\`, or shrink them with \`size\``,
      );
    }
    this.slabs.push(new ArrayBuffer(bytes));
    this.used = 0;
  }
}
