import { availableParallelism } from 'node:os';
import { basename, extname, join } from 'node:path';
import { figure, plural, UsageError } from '@gsub/support/internal';
import { makeFolder, writeCsv } from '@gsub/support/node/internal';
import { INTERRUPTED, interruptible } from '../interrupt.js';
import { lines, type Outcome, tell } from '../outcome.js';
import { type Queued, readResult } from '../sweep/job.js';
import { describe, readPlan } from '../sweep/plan.js';
import { type Listener, runHere } from '../sweep/run-job.js';
import { type Row, summarise, toCells } from '../sweep/table.js';

interface Flags {
  out: string;
  queue?: string;
  patience?: number;
  jobs?: number;
  shard?: readonly [number, number];
}

function rowText({ labels, scores }: Row): string {
  const figures = Object.entries(scores).map(
    ([name, { mean, std }]) => `${name} ${figure(mean)}${std === undefined ? '' : ` ± ${figure(std)}`}`,
  );
  return [describe(labels), figures.join(', ') || 'no result'].filter(Boolean).join(': ');
}

export async function sweep(
  file: string,
  { out, queue, patience, jobs: atOnce, shard }: Flags,
): Promise<Outcome> {
  if (queue && atOnce)
    throw new UsageError('With --queue the workers do the training. Give --jobs to "gsub worker".');
  if (patience && !queue) throw new UsageError('--patience is for the Redis of --queue, which is missing.');
  const points = readPlan(file, out);
  const all = [...new Map(points.map(({ job }) => [job.run, job])).values()];
  const own = all.filter((_, i) => !shard || (i + 1) % shard[1] === shard[0] % shard[1]);
  const jobs = own.filter((job) => !readResult(out, job));
  tell(
    `${plural(own.length, 'run')}${shard ? ` of ${all.length}` : ''}, ${own.length - jobs.length} already finished`,
  );

  const failed: { run: string; reason: string }[] = [];
  let trained = 0;
  const nameOf = (job: Queued): string =>
    describe(points.find((point) => point.job === job)?.labels ?? {}) || job.run;
  const onEnd: Listener = (job, { finished, failure }) => {
    if (failure) failed.push({ run: job.run, reason: failure });
    if (finished) trained++;
    if (finished || failure)
      tell(
        `[${trained + failed.length}/${jobs.length}] ${nameOf(job)}: ${failure ? `failed: ${failure}` : 'finished'}`,
      );
  };
  const stopped = await interruptible(async (signal) => {
    if (jobs.length === 0) return false;
    if (queue)
      await (await import('../sweep/queue.js')).runOnQueue(queue, out, jobs, signal, onEnd, patience);
    else {
      makeFolder(out);
      const threads = jobs.reduce((most, { flags }) => Math.max(most, flags.threads ?? 1), 1);
      await runHere(
        out,
        jobs,
        atOnce ?? Math.max(1, Math.floor(availableParallelism() / threads)),
        signal,
        onEnd,
      );
    }
    return signal.aborted;
  });

  const rows = summarise(out, points);
  const finished = all.filter((job) => readResult(out, job)).length;
  // A shard leaves the table to whichever finishes last.
  const csv =
    !shard || finished === all.length ? join(out, `${basename(file, extname(file))}.csv`) : undefined;
  if (csv) await writeCsv(csv, toCells(rows));
  return {
    json: { out, csv, runs: all.length, finished, trained, failed, rows },
    text: lines(
      ...(csv ? rows.map(rowText) : []),
      `${finished} of ${plural(all.length, 'run')} finished${failed.length > 0 ? `, and ${failed.length} failed` : ''}.`,
      stopped &&
        `Stopped${queue ? ' waiting, but the workers go on' : ', with every run saved'}. Run the same command to continue.`,
      csv && `Table: ${csv}`,
    ),
    exitCode: stopped ? INTERRUPTED : Number(failed.length > 0),
  };
}
