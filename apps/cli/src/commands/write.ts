// The commands that apply a run and write a file.
import { plural } from '@gsub/support/internal';
import type { RunFlags } from '../options.js';
import { lines, type Outcome } from '../outcome.js';
import { withRun } from '../with-run.js';

type Flags = RunFlags & { out: string };

const wrote = (out: string, what: string, json: object): Outcome => ({
  json: { out, ...json },
  text: lines(`Wrote ${what} to ${out}.`),
});

export async function reconstruct(folder: string, data: string, flags: Flags): Promise<Outcome> {
  const { count } = await withRun(folder, flags, (run, options) => run.reconstruct(data, options));
  return wrote(flags.out, plural(count, 'reconstruction'), { count });
}

export async function align(folder: string, data: string, flags: Flags): Promise<Outcome> {
  const { count } = await withRun(folder, flags, (run, options) => run.align(data, options));
  return wrote(flags.out, plural(count, 'aligned image'), { count });
}

export async function segment(folder: string, data: string, flags: Flags): Promise<Outcome> {
  const { count, columns } = await withRun(folder, flags, (run, options) => run.segment(data, options));
  const objects = (columns?.objects as readonly number[] | undefined)?.reduce((a, b) => a + b);
  if (objects !== undefined)
    return wrote(flags.out, `${plural(objects, 'object')} in ${plural(count, 'field')}`, { count, objects });
  return wrote(flags.out, `the segments of ${plural(count, 'image')}`, { count });
}
