import { toOnnx } from '@gsub/onnx/internal';
import { UsageError } from '@gsub/support/internal';
import { diskFor } from './disk.js';
import { openNetwork } from './open-run.js';
import type { Exported, ExportOptions } from './options/results.js';

/** Writes a run's network as ONNX. The file also says what its classes are called, and how the run prepares images. */
export async function exportModel(run: string, { out, ...watch }: ExportOptions): Promise<Exported> {
  const disk = diskFor('exportRun', 'Run it there');
  const { network, data } = await openNetwork(run, watch);
  try {
    if (network.explored)
      throw new UsageError(
        'An explored run cannot be exported to ONNX: its embedding is not a network. Export its table, or train a classifier.',
      );
    const facts = Object.entries({ classes: data?.classes, preparation: data?.preparation });
    const metadata = Object.fromEntries(
      facts.flatMap(([key, value]) => (value ? [[key, JSON.stringify(value)]] : [])),
    );
    await disk.writeFile(out, await toOnnx(network.title, network.model, metadata));
    return { count: 0, notes: [] };
  } finally {
    network.model.dispose();
  }
}
