import { type ExportOptions, exportRun } from '@gsub/runs';
import { plural } from '@gsub/support/internal';
import { lines, type Outcome } from '../outcome.js';
import { watching } from '../watch.js';

export async function exportTo(run: string, { out }: ExportOptions): Promise<Outcome> {
  const { count } = await watching((watch) => exportRun(run, { out, ...watch }));
  return {
    json: { count, out },
    text: lines(`Wrote ${count > 0 ? plural(count, 'object') : 'the network'} to ${out}.`),
  };
}
