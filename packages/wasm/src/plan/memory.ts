import { allocate, type Backend, onLine, viewsOf } from '../backend.js';

/** Small requests share blocks of this size. */
const BLOCK = 2 ** 18;

/** Hands out the parts of a few blocks in turn. */
class Pool {
  private readonly blocks: { start: number; next: number; end: number }[] = [];

  constructor(private readonly newBlock: (bytes: number) => number) {}

  /** With room for a vector after it. */
  take(bytes: number): number {
    const room = onLine(bytes) + 64;
    let block = this.blocks.find(({ next, end }) => end - next >= room);
    if (!block) {
      const start = this.newBlock(Math.max(room, BLOCK));
      block = { start, next: start, end: start + Math.max(room, BLOCK) };
      this.blocks.push(block);
    }
    block.next += room;
    return block.next - room;
  }

  /** Hands out the same memory again. */
  rewind(): void {
    for (const block of this.blocks) block.next = block.start;
  }
}

/** All that a plan holds of the backend's heap. */
export class PlanMemory {
  /** For one kernel at a time. */
  readonly scratch: Pool = new Pool((bytes) => this.block(bytes));
  private readonly kept = new Pool((bytes) => this.block(bytes));
  private readonly owned: number[] = [];

  constructor(readonly backend: Backend) {}

  /** It starts as NaN, so that a kernel which reads what nothing wrote cannot go unnoticed. */
  block(bytes: number): number {
    const address = allocate(this.backend, bytes + 64);
    this.owned.push(address);
    viewsOf(this.backend).bytes.fill(0xff, address, address + bytes + 64);
    return onLine(address);
  }

  /** For tables and packed filters. */
  lasting(bytes: number): number {
    return this.kept.take(bytes);
  }

  free(): void {
    for (const address of this.owned.splice(0)) this.backend.wasm?._free(address);
  }
}
