import type { Heap } from './heap.js';

/** A per-channel vector, repeated so that SIMD loops can run over a map without regard to where its rows end. */
export class BroadcastVector {
  readonly address: number;
  readonly bytes: number;

  /** Repeats the vector at `from`, or zeros. */
  constructor(
    private readonly heap: Heap,
    private readonly channels: number,
    from?: number,
  ) {
    const copies = 4 * Math.ceil(64 / channels);
    this.bytes = 4 * copies * channels;
    this.address = heap.scratch(this.bytes);
    if (from === undefined) heap.clear(this.address, this.bytes);
    else this.repeat(from);
  }

  /** Returns the cycle's address, for a kernel's arguments. */
  repeat(from: number): number {
    const row = 4 * this.channels;
    this.heap.kernels.copyBlock(this.address, row, from, 0, this.bytes / row, this.channels);
    return this.address;
  }

  /** Writes `scale` times the sum of the copies to `to`, and clears the cycle. */
  drain(to: number, scale = 1): void {
    this.heap.clear(to, 4 * this.channels);
    this.heap.kernels.addBlock(
      to,
      0,
      this.address,
      4 * this.channels,
      this.bytes / (4 * this.channels),
      this.channels,
      scale,
    );
    this.heap.clear(this.address, this.bytes);
  }
}
