import { checkSettings, UsageError } from '@gsub/support/internal';
import { diskFor } from './disk.js';
import {
  COMPARE_OPTIONS,
  type CompareOptions,
  type Comparison,
  EXPORT_OPTIONS,
  type Exported,
  type ExportOptions,
} from './options/results.js';

function checkCall(call: string, run: unknown, options: object | undefined, needed: string): void {
  if (typeof run !== 'string')
    throw new TypeError(`${call}: expected the folder of an explored run, but got ${run}.`);
  if (!(options as Record<string, unknown> | undefined)?.[needed])
    throw new UsageError(`${call} needs \`${needed}\`.`);
}

/**
 * Compares each group of an explored run's objects with a control, as `gsub compare` does. Whole replicates are tested, never single objects.
 * @example const { sentences, groups } = await compare('runs/plate', { by: 'treatment', replicate: 'well', control: 'DMSO' });
 * @see {@link explore}
 */
export async function compare(run: string, options: CompareOptions): Promise<Comparison> {
  checkSettings('compare', options, COMPARE_OPTIONS);
  checkCall('compare', run, options, 'by');
  return diskFor('compare', 'Run it there').compare(run, options);
}

/**
 * Writes an explored run's table, or a trained run's network, for another tool, as `gsub export` does. The ending of `out` chooses which.
 * @example await exportRun('runs/plate', { out: 'plate.h5ad' });
 */
export async function exportRun(run: string, options: ExportOptions): Promise<Exported> {
  checkSettings('exportRun', options, EXPORT_OPTIONS);
  checkCall('exportRun', run, options, 'out');
  if (/\.onnx$/i.test(options.out)) return (await import('./export-model.js')).exportModel(run, options);
  return diskFor('exportRun', 'Run it there').exportRun(run, options);
}
