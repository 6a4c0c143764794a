// For @gsub/wasm. Not public: it may change in any release.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

type Kernel = (...args: (number | boolean)[]) => number;

export interface Addon {
  /** Those that this processor has, the widest first. */
  readonly instructionSets: readonly string[];
  /** Kernels that read their arguments from `args`, and work in the buffer that `refresh` was last given. */
  bind(
    instructionSet: string,
    args: ArrayBuffer,
  ): { refresh(buffer: ArrayBuffer): void } & Record<string, () => number>;
}

const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Throws where there is none, with what to do about it. */
export function loadAddon(file: string = pathOf(`./${process.platform}-${process.arch}.node`)): Addon {
  if (process.platform === 'win32' || !['x64', 'arm64'].includes(process.arch))
    throw new Error('there are none for this system');
  const advice = `Install g++ or clang++, and run: "${process.execPath}" "${pathOf('../scripts/install.js')}"`;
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
  const args = new Float64Array(new ArrayBuffer(8 * 13));
  const { refresh, ...kernels } = addon.bind(instructionSet, args.buffer);
  let bytes = new Uint8Array();
  const wrapped =
    (kernel: () => number): Kernel =>
    (a, b, c, d, e, f, g, h, i, j, k, l, m) => {
      // Growth detaches the old buffer, whose views then have no length.
      if (bytes.length === 0) {
        bytes = new Uint8Array(memory.buffer);
        refresh(bytes.buffer);
      }
      args[0] = +a;
      args[1] = +b;
      args[2] = +c;
      args[3] = +d;
      args[4] = +e;
      args[5] = +f;
      args[6] = +g;
      args[7] = +h;
      args[8] = +i;
      args[9] = +j;
      args[10] = +k;
      args[11] = +l;
      args[12] = +m;
      return kernel();
    };
  return Object.fromEntries(Object.entries(kernels).map(([name, kernel]) => [name, wrapped(kernel)]));
}
