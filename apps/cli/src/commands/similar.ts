import { figure, plural, UsageError } from '@gsub/support/internal';
import type { RunFlags } from '../options.js';
import { lines, type Outcome } from '../outcome.js';
import { withRun } from '../with-run.js';

interface Flags extends RunFlags {
  to?: string;
  top?: number;
  within?: number;
}

export async function similar(folder: string, data: string, flags: Flags): Promise<Outcome> {
  const { to } = flags;
  if (to !== undefined) {
    if (flags.within !== undefined)
      throw new UsageError('--within is for groups of duplicates. With --to, use --top.');
    const { count, neighbours } = await withRun(folder, flags, (run, options) =>
      run.neighbours(data, { ...options, to }),
    );
    return {
      json: { count, neighbours },
      text: lines(...neighbours.map(({ name, distance }) => `${figure(distance).padStart(9)}  ${name}`)),
    };
  }
  if (flags.top !== undefined) throw new UsageError('--top counts the neighbours of --to, which is missing.');
  const { count, groups } = await withRun(folder, flags, (run, options) => run.duplicates(data, options));
  const listing = groups.map((group) => lines(...group.map(({ name }) => name)));
  const summary = `${plural(groups.length, 'group')} of duplicates among ${plural(count, 'image')}.`;
  return { json: { count, groups }, text: [...listing, summary].join('\n\n') };
}
