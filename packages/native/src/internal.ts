// For @gsub/wasm. Not public: it may change in any release.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

type Kernel = (...args: (number | boolean)[]) => number;

export interface Addon {
  /** Those that this processor has, the widest first. */
  readonly instructionSets: readonly string[];
  /** The kernels on a memory. Call `refresh` with its buffer whenever that has been replaced. */
  bind(
    instructionSet: string,
    args: Float64Array,
  ): { names: string[]; refresh(buffer: ArrayBuffer): void; call(kernel: number): number };
}

const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Throws where there is none, with what to do about it. */
export function loadAddon(file: string = pathOf(`./${process.platform}-${process.arch}.node`)): Addon {
  if (process.platform === 'win32' || !['x64', 'arm64'].includes(process.arch))
    throw new Error('there are none for this system');
  const advice = `Install g++ or clang++, and run: node "${pathOf('../scripts/install.js')}"`;
  if (!existsSync(file)) throw new Error(`they are not built. ${advice}`);
  let addon: Addon;
  try {
    addon = createRequire(import.meta.url)(file);
  } catch (cause) {
    throw new Error(`they were built for another system. ${advice}`, { cause });
  }
  if (addon.instructionSets.length === 0) throw new Error('this processor lacks AVX2');
  return addon;
}

/** Kernels with the names and arguments of the wasm ones. A range outside the memory is a RangeError. */
export function nativeKernels(
  addon: Addon,
  instructionSet: string,
  memory: { readonly buffer: ArrayBuffer },
): Record<string, Kernel> {
  // Node-API takes longer to hand over a dozen arguments than a small kernel takes to run.
  const shared = new Float64Array(new ArrayBuffer(8 * 16));
  const { names, refresh, call } = addon.bind(instructionSet, shared);
  let buffer: ArrayBuffer | undefined;
  const kernelAt =
    (kernel: number): Kernel =>
    (...args) => {
      if (buffer !== memory.buffer) {
        buffer = memory.buffer;
        refresh(buffer);
      }
      for (let i = 0; i < args.length; i++) shared[i] = +args[i];
      return call(kernel);
    };
  return Object.fromEntries(names.map((name, kernel) => [name, kernelAt(kernel)]));
}
