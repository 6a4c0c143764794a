import { checkSettings } from '@gsub/support/internal';
import { fetchModel, type ModelFiles, parseModel, type SavedModel } from '@gsub/train';
import { host } from '#host';
import { chooseBackend } from './backend.js';
import type { Network } from './kinds/network.js';
import { ENGINE_OPTIONS, type Engine, WATCH_OPTIONS, type Watch } from './options/common.js';
import { KINDS } from './options/models.js';
import { makeRun, type Run } from './run.js';
import { type RunData, withExplored } from './run-data.js';

/** A run folder's path or URL, its files as a page's file input gives them, their contents, or a model that was read already. */
export type RunSource = string | URL | Iterable<File> | ModelFiles | SavedModel;

interface OpenOptions extends Watch, Engine {}

async function fromFiles(files: readonly File[]): Promise<SavedModel> {
  // A run may hold another in a folder of its own, as the demo's does.
  const depthOf = (file: File): number => (file?.webkitRelativePath ?? '').split('/').length;
  const [config, weights] = ['config.json', 'model.safetensors'].map((name) => {
    const found = files.toSorted((a, b) => depthOf(a) - depthOf(b)).find((file) => file?.name === name);
    if (!found) throw new Error(`openRun: there is no ${name} among the files.`);
    return found;
  });
  return parseModel({ config: await config.text(), weights: new Uint8Array(await weights.arrayBuffer()) });
}

const isLocal = (source: string | URL): boolean =>
  typeof source === 'string' ? !/^https?:\/\//i.test(source) : source.protocol === 'file:';

async function read(source: RunSource, { onProgress, signal }: Watch): Promise<SavedModel> {
  if (typeof source === 'string' || source instanceof URL) {
    if (host.disk && isLocal(source)) return host.disk.readModel(source);
    return fetchModel(
      source,
      (fraction) => onProgress?.({ stage: 'downloading', done: Math.round(100 * fraction), total: 100 }),
      signal,
    );
  }
  if (!(source instanceof Object))
    throw new TypeError(`openRun: expected a run folder's path, URL or files, but got ${source}.`);
  if (Symbol.iterator in source) return fromFiles([...source]);
  return (source as SavedModel).config?.model ? (source as SavedModel) : parseModel(source as ModelFiles);
}

export async function openNetwork(
  source: RunSource,
  options: OpenOptions,
): Promise<{ network: Network; data?: RunData }> {
  const saved = await read(source, options);
  options.signal?.throwIfAborted();
  const { model, data } = saved.config;
  const refusal = `Cannot load ${typeof source === 'string' || source instanceof URL ? source : 'the run'}`;
  const row = KINDS.find(({ className }) => className === model.name);
  if (!row)
    throw new Error(
      `${refusal}: a ${model.name} is not one of gsub's models of images. In a program, restore(saved, ${model.name}) opens it.`,
    );
  await chooseBackend(options);
  const { kind } = await row.load();
  try {
    const own = data?.preparation ? (data as object as RunData) : undefined;
    return { network: withExplored(kind.restore(saved), own), data: own };
  } catch (cause) {
    throw new Error(`${refusal}: ${(cause as Error).message}`, { cause });
  }
}

/**
 * Opens a trained run. Its class and how its images are prepared come from the folder. In a browser, first tell tfjs
 * where its .wasm files are, with `setWasmPaths`.
 * @returns A run, which holds its weights until you call its `dispose`.
 * @example
 * const run = await openRun('runs/cells');
 * const { invariant, count, latents } = await run.encode('new-cells/');
 * @see {@link train}
 */
export async function openRun(source: RunSource, options: OpenOptions = {}): Promise<Run> {
  checkSettings('openRun', options, { ...ENGINE_OPTIONS, ...WATCH_OPTIONS });
  const { network, data } = await openNetwork(source, options);
  return makeRun(
    network,
    data,
    () => (typeof source === 'string' && isLocal(source) && host.disk?.readLosses(source)) || [],
  );
}
