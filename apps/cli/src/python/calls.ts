// What Python can ask for. Each call takes the flags of one command.
import {
  type CompareOptions,
  compare,
  type ExportOptions,
  exportRun,
  type JobOptions,
  type Run,
  type Watch,
} from '@gsub/runs';
import { fitEmbedding, POSE_HEADINGS } from '@gsub/runs/node/internal';
import { flatColumns, readExplored } from '@gsub/runs/node/results/internal';
import { gridOf, UsageError, withoutUndefined } from '@gsub/support/internal';
import { exploreAnywhere, type Options } from '../explore-anywhere.js';
import { inKeywords } from './keywords.js';
import { type Opening, runAt, type Source } from './open-runs.js';

export interface Call {
  readonly data: string;
  readonly run: Source;
  readonly options: Record<string, unknown>;
  readonly watch: Watch & { signal: AbortSignal };
}

/** A job of an open run. */
function job<T>(
  withAutoencoder: boolean,
  work: (run: Run, data: string, options: JobOptions) => Promise<T>,
): (call: Call) => Promise<T> {
  return async ({ run, data, options: { weights, backend, kernels, ...options }, watch }) => {
    const opening = { weights, backend, kernels, ...watch } as Opening;
    return work(await runAt(run, opening, withAutoencoder), data, { ...options, ...watch });
  };
}

const embed = job(false, async (run, data, options) => {
  const { count, embedding, invariant, axes } = await run.encode(data, options);
  return { count, values: embedding ?? invariant, axes };
});

const pose = job(false, async (run, data, options) => {
  const { count, names, pose, confidence, zoom } = await run.encode(data, options);
  if (!pose) throw new UsageError(`A ${run.title} finds no pose.`);
  return { count, names, pose, confidence, zoom, headings: POSE_HEADINGS[gridOf(run.shape).length] };
});

const align = job(true, async (run, data, options) => {
  const { shape, values } = await run.align(data, options);
  return { shape, values };
});

const predict = job(false, async (run, data, options) => {
  const { count, names, classes, predicted, probabilities, counts } = await run.predict(data, options);
  return { count, names, classes, predicted, probabilities, counts };
});

async function explore({ data, options, watch }: Call): Promise<object> {
  const { notes, skipped, redone } = await exploreAnywhere(data, {
    ...(options as object as Options),
    ...watch,
  });
  return { notes: notes.map(inKeywords), skipped, redone };
}

async function fit({ data, options, watch }: Call): Promise<object> {
  const files = await fitEmbedding(data, { ...options, ...watch });
  const { weights, layout, include, exclude } = options;
  const first = withoutUndefined({ weights, layout, include, exclude, count: 1 });
  const { axes } = await embed({ data, run: files, options: first, watch: { signal: watch.signal } });
  return { files, axes };
}

/** The table as `gsub export` writes it. */
async function table({ run }: Call): Promise<object> {
  const { table } = await readExplored(run as string, 'read', true);
  const embedding = table.find('embedding');
  return {
    count: table.count,
    columns: flatColumns(table, ['embedding', 'embedding_uncorrected', 'invariant']),
    embedding: embedding?.values,
    axes: embedding?.axes ?? embedding?.headings,
  };
}

async function compareGroups({ run, options, watch }: Call): Promise<object> {
  const { profiles, ...found } = await compare(run as string, {
    ...(options as object as CompareOptions),
    ...watch,
  });
  return {
    ...found,
    // An object would put headings that are numbers first.
    profiles: Object.entries(profiles),
    sentences: found.sentences.map(inKeywords),
    notes: found.notes.map(inKeywords),
  };
}

export const CALLS: Readonly<Record<string, { command: string; work(call: Call): Promise<object> }>> = {
  explore: { command: 'explore', work: explore },
  fit: { command: 'explore', work: fit },
  open: { command: 'align', work: job(false, async ({ title, shape }) => ({ title, shape })) },
  embed: { command: 'encode', work: embed },
  pose: { command: 'encode', work: pose },
  align: { command: 'align', work: align },
  predict: { command: 'predict', work: predict },
  table: { command: 'export', work: table },
  compare: { command: 'compare', work: compareGroups },
  export: {
    command: 'export',
    work: ({ run, options, watch }) =>
      exportRun(run as string, { ...(options as object as ExportOptions), ...watch }),
  },
};
