// Encoding in parts, on any number of machines that share a folder. Merged, they are one process's result.

import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { EmptyShard, naturalOrder, PLACES, type Preparation } from '@gsub/datasets/internal';
import { dataSetNames, outputFormat } from '@gsub/datasets/node/internal';
import { joinRows, pick, range } from '@gsub/support/internal';
import { makeFolder, waitForFolder, writeAtomic } from '@gsub/support/node/internal';
import { codesIn, type EncodeOptions, encodeSet } from '../jobs/encode.js';
import { Task } from '../jobs/task.js';
import { assertJob, type Network } from '../kinds/network.js';
import { openNetwork } from '../open-run.js';
import { DATA_OPTIONS, type Engine } from '../options/common.js';
import { preparationOf } from '../run.js';
import { type Rows, tableOf } from '../table/data-columns.js';
import { type Column, ORIGIN, PREPARE, type Table } from '../table/table.js';
import { writeTable } from './write-table.js';

export type ShardOptions = EncodeOptions & Engine & { out: string; weights?: string };

interface Part extends Omit<Rows, 'count'> {
  /** Each row's place in the whole. Rows from one file or field share it. */
  readonly orders: readonly number[];
  /** The columns that the run added. */
  readonly encoded?: readonly Column[];
}

/** Where the parts wait. Its name follows from the run and the options, so that another job's parts are never mixed in. */
export function shardFolder(run: string, data: string, options: ShardOptions, count: number): string {
  outputFormat(options.out, data, ['.npz', '.csv']);
  // Machines may mount the same files at other paths.
  const named = (path?: string): string | undefined => path && basename(resolve(path));
  const settings = {
    ...pick(options, DATA_OPTIONS),
    labels: named(options.labels),
    masks: named(options.masks),
    data: named(data),
    count: [options.count, count],
    holds: 'columns',
  };
  const hash = createHash('sha256').update(JSON.stringify(Object.entries(settings).sort()));
  for (const file of ['config.json', 'model.safetensors']) {
    if (!existsSync(join(run, file))) throw new Error(`Cannot load ${run}: it has no ${file}.`);
    hash.update(readFileSync(join(run, file)));
  }
  return `${options.out}.shards-${hash.digest('hex').slice(0, 10)}`;
}

export const shardFile = (folder: string, index: number): string => join(folder, `${index + 1}.part`);

/** In these cases an image depends on the others, or on its place among them, and so every shard reads them all. */
const readsAll = (data: string, like: Preparation, { count, range: given, recipe }: ShardOptions): boolean =>
  count !== undefined ||
  given === 'auto' ||
  !like.intensity ||
  Boolean(recipe ?? like.recipe) ||
  (dataSetNames.includes(data) && !existsSync(data));

async function partOf(
  network: Network,
  task: Task<ShardOptions>,
  index: number,
  count: number,
): Promise<Part> {
  const isWhole = readsAll(task.data as string, task.like as Preparation, task.options);
  const loaded = await task
    .read({}, isWhole ? {} : { shard: { index, count } })
    .catch((error) => (error instanceof EmptyShard ? undefined : Promise.reject(error)));
  const orders = loaded?.orders ?? range(loaded?.images.count ?? 0).filter((row) => row % count === index);
  if (!loaded || orders.length === 0) return { orders };
  const set = isWhole ? loaded.images.select(orders) : loaded.images;
  const { names, labels, classes, columns } = set;
  const encoded = (await encodeSet(network, set, task)).columns.filter(
    ({ stage }) => stage !== PREPARE && stage !== ORIGIN,
  );
  return { orders, names, labels, classes, columns, encoded };
}

/** Does nothing where the part is there already. `index` is from 0. */
export async function encodeShard(
  run: string,
  data: string,
  options: ShardOptions,
  index: number,
  count: number,
): Promise<void> {
  const file = shardFile(shardFolder(run, data, options, count), index);
  if (existsSync(file)) return;
  const { network, data: stored } = await openNetwork(
    run,
    pick(options, { backend: true, kernels: true, weights: true, onNote: true }),
  );
  try {
    assertJob('encode', network);
    const part = await partOf(network, new Task(data, options, preparationOf(network, stored)), index, count);
    makeFolder(dirname(file));
    writeAtomic(file, serialize(part));
  } finally {
    network.model.dispose();
  }
}

/** A part lacks a column where all its images have this value. */
const UNSAID: Readonly<Record<string, string | number>> = {
  ...Object.fromEntries(PLACES.map((place) => [place, ''])),
  scale: 1,
  pixel_size: Number.NaN,
  mask_class: '',
};

function merged(parts: readonly Part[]): Table {
  const rows = parts
    .flatMap((part) => part.orders.map((order, row) => ({ part, row, order })))
    .sort((a, b) => a.order - b.order);
  const encoded = (parts[0].encoded ?? []).map((column, place) => {
    const width = column.values.length / parts[0].orders.length;
    const valuesOf = ({ part, row }: (typeof rows)[number]): Column['values'] =>
      (part.encoded as Column[])[place].values.slice(row * width, (row + 1) * width);
    if (!ArrayBuffer.isView(column.values))
      return { ...column, values: rows.flatMap((row) => valuesOf(row) as string[]) };
    const Type = column.values.constructor as new (length: number) => Float32Array;
    return { ...column, values: joinRows(Type, rows.map(valuesOf) as Float32Array[]) };
  });
  const lists = parts.flatMap(({ classes }) => (classes ? [classes] : []));
  const classes = lists.every((list) => list.join('\n') === lists[0].join('\n'))
    ? lists[0]
    : [...new Set(lists.flat())].sort(naturalOrder());
  const numbers = new Map(classes?.map((name, label) => [name, label]));
  const headings = [...new Set(parts.flatMap(({ columns }) => Object.keys(columns ?? {})))].filter(
    (heading) => Object.hasOwn(UNSAID, heading) || parts.every(({ columns }) => columns?.[heading]),
  );
  return tableOf({
    count: rows.length,
    names: parts.some(({ names }) => names)
      ? rows.map(({ part, row }, i) => part.names?.[row] ?? String(i))
      : undefined,
    classes,
    labels:
      classes &&
      Int32Array.from(
        rows,
        ({ part, row }) => numbers.get(part.classes?.[part.labels?.[row] ?? -1] as string) ?? -1,
      ),
    columns: Object.fromEntries(
      headings.map((heading) => [
        heading,
        rows.map(({ part, row }) => part.columns?.[heading]?.[row] ?? UNSAID[heading]) as number[],
      ]),
    ),
  }).add(encoded);
}

/** The table of parts that are all there. */
export function tableOfShards(folder: string, count: number): Table {
  const parts = range(count)
    .map((index): Part => deserialize(readFileSync(shardFile(folder, index))))
    .filter(({ encoded }) => encoded);
  if (parts.length === 0) throw new Error('No shard found any image.');
  return merged(parts);
}

/** Writes `out` if all the parts are there, and then removes them. Otherwise it says how many are. */
export async function mergeShards(
  folder: string,
  { out, labels }: ShardOptions,
  count: number,
): Promise<{ done: number; encoded?: { latents: number; dimensions?: number }; count?: number }> {
  const lock = await waitForFolder(folder, new AbortController().signal);
  try {
    const files = range(count)
      .map((index) => shardFile(folder, index))
      .filter((file) => existsSync(file));
    if (files.length < count) return { done: files.length };
    const table = tableOfShards(folder, count);
    if (labels !== undefined && !table.find('label')) throw new Error(`${labels} names none of the images.`);
    const format = outputFormat(out, undefined, ['.npz', '.csv']);
    await writeTable(out, format, table);
    for (const file of files) rmSync(file);
    return { done: count, encoded: codesIn(table), count: table.count };
  } finally {
    lock.release();
    if (readdirSync(folder).length === 0) rmSync(folder, { recursive: true, force: true });
  }
}
