import type { Native } from '../native.js';
import type { Kernels } from '../table.js';

const TILES = { rows: 1, spareRows: 0, columns: 4 };

export async function findNative(): Promise<Native | string> {
  const native = await import('@gsub/native/internal').catch(() => undefined);
  if (!native) return 'their package is not installed. Install @gsub/native beside @gsub/wasm';
  try {
    const addon = native.loadAddon();
    return addon.instructionSets.map((instructionSet) => ({
      instructionSet,
      kernelsIn(memory): Partial<Kernels> {
        const { runCalls, ...kernels } = native.nativeKernels(addon, instructionSet, memory);
        return { ...kernels, tiles: TILES, native: { names: Object.keys(kernels), runCalls } };
      },
    }));
  } catch (error) {
    return (error as Error).message;
  }
}
