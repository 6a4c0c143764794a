import { viewsOf } from '../backend.js';
import type { Kernels } from '../table.js';
import type { PlanMemory } from './memory.js';

type Call = (...args: number[]) => void;

/** A list of kernel calls at fixed addresses, with some JavaScript between them. Neighbouring native calls run as one. */
export class Program {
  /** Writes calls, in place of making them. */
  readonly kernels: Kernels;
  private readonly functions: Call[] = [];
  private readonly parts: (() => void)[] = [];
  /** The calls that are in no part yet. Each is its kernel's number, the count of its arguments, and those. */
  private words: number[] = [];
  private areNative = false;

  constructor(
    private readonly real: Kernels,
    private readonly memory: PlanMemory,
  ) {
    const writers = Object.entries(real).map(([name, kernel]) => {
      if (typeof kernel !== 'function') return [name, kernel];
      const native = real.native?.names.indexOf(name) ?? -1;
      const number = native >= 0 ? native : this.functions.push(kernel) - 1;
      return [name, (...args: number[]) => this.write(number, native >= 0, args)];
    });
    this.kernels = Object.fromEntries(writers);
  }

  later(work: () => void): void {
    this.finish();
    this.parts.push(work);
  }

  /** Closes the open list of calls. */
  finish(): void {
    if (this.words.length === 0) return;
    const words = Float64Array.from(this.words);
    this.words = [];
    const { native } = this.real;
    if (this.areNative && native) {
      const [at, bytes] = [this.memory.lasting(words.byteLength), words.byteLength];
      viewsOf(this.memory.backend).bytes.set(new Uint8Array(words.buffer), at);
      this.parts.push(() => native.runCalls(at, bytes));
    } else this.parts.push(() => runCalls(this.functions, words));
  }

  run(): void {
    for (const part of this.parts) part();
  }

  private write(number: number, isNative: boolean, args: readonly number[]): void {
    if (isNative !== this.areNative) this.finish();
    this.areNative = isNative;
    this.words.push(number, args.length);
    for (const arg of args) this.words.push(Number(arg));
  }
}

/** A kernel has at most 13 arguments, and ignores those that it does not take. */
function runCalls(functions: readonly Call[], words: Float64Array): void {
  for (let i = 0; i < words.length; i += 2 + words[i + 1])
    functions[words[i]](
      words[i + 2],
      words[i + 3],
      words[i + 4],
      words[i + 5],
      words[i + 6],
      words[i + 7],
      words[i + 8],
      words[i + 9],
      words[i + 10],
      words[i + 11],
      words[i + 12],
      words[i + 13],
      words[i + 14],
    );
}
