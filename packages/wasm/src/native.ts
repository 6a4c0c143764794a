// What `#native` is outside Node.
import type { Kernels } from './table.js';

/** For each instruction set that this processor has, the widest first. */
export type Native = readonly {
  readonly instructionSet: string;
  kernelsIn(memory: WebAssembly.Memory): Partial<Kernels>;
}[];

/** The native kernels, or why there are none. */
export const findNative = async (): Promise<Native | string> => 'they need Node';
