import type { Preparation } from '@gsub/datasets/internal';
import { checkSettings, UsageError } from '@gsub/support/internal';
import { fetchModel, type ModelFiles, parseModel, type SavedModel } from '@gsub/train';
import { host } from '#host';
import { chooseBackend } from './backend.js';
import type { Classifier } from './explore/classifier.js';
import { autoencode } from './explore/stages/autoencode.js';
import { exploredNetwork } from './explore/stored/network.js';
import { hasLabelsOfFormat2, RunFolder } from './explore/stored/run-folder.js';
import { isExplored, NO_MODEL, storedRunOf } from './explore/stored/stored-run.js';
import type { WeightsSource } from './features/published.js';
import { weightsOnce } from './features/weights.js';
import { KINDS } from './kinds/catalogue.js';
import type { Network } from './kinds/network.js';
import { ENGINE_OPTIONS, type Engine, WATCH_OPTIONS, type Watch } from './options/common.js';
import { makeRun, preparationOf, type Run } from './run.js';
import type { RunData } from './run-data.js';
import { checkConfig } from './stored/check-config.js';

/** A run folder's path or URL, its files as a page's file input gives them, their contents, or a model that was read already. */
export type RunSource = string | URL | Iterable<File> | ModelFiles | SavedModel;

interface OpenOptions extends Watch, Engine {
  /** For a run with `features: 'dinov2'`: a folder with DINOv2's model.safetensors, or that file's bytes. Default: where the run found it, or the cache. */
  weights?: string | Uint8Array;
}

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

/** A folder that exists wins over the name of a model that comes with gsub. */
async function shippedOr(source: string | URL): Promise<string | URL> {
  if (typeof source !== 'string' || !/^[a-z]+$/.test(source)) return source;
  return (await import('./fields/segmenter-hook.js')).shippedRun(source) ?? source;
}

async function read(source: RunSource, { onProgress, signal }: Watch): Promise<SavedModel> {
  if (typeof source === 'string' || source instanceof URL) {
    if (host.disk && isLocal(source)) return host.disk.readModel(await shippedOr(source));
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

async function restoreModel(saved: SavedModel): Promise<Network> {
  const { name, config } = saved.config.model;
  const row = KINDS.find(({ className }) => className === name);
  if (!row)
    throw new Error(
      `a ${name} is not one of gsub's models of images. In a program, restore(saved, ${name}) opens it.`,
    );
  const network = (await row.load()).kind.restore(saved);
  // A class takes its default for a key that is missing, and that need not be what the run had.
  const missing = Object.keys(network.model.config).find(
    (key) => !(key in config) && !row.gained?.includes(key),
  );
  if (!missing) return network;
  network.model.dispose();
  throw new Error(`config.json is damaged: model.config.${missing} is missing.`);
}

/** Format 2 stored no classifier, so a folder's is learnt from its tables. */
async function classifierLoader(
  source: RunSource,
  { format }: SavedModel['config'],
): Promise<(() => Promise<Classifier | undefined>) | undefined> {
  if (format === 3 || typeof source !== 'string' || !host.disk || !isLocal(source)) return undefined;
  if (!(await hasLabelsOfFormat2(source))) return undefined;
  return async () =>
    (await RunFolder.open(source, `${source} has changed.`).lend('guess'))?.fitted as Classifier | undefined;
}

async function networkOf(
  source: RunSource,
  saved: SavedModel,
  given: WeightsSource | undefined,
  withAutoencoder: boolean,
): Promise<Network> {
  const { config } = saved;
  checkConfig(config, 'config.json');
  if (!isExplored(config)) return restoreModel(saved);
  const { stages, data } = storedRunOf(saved, 'config.json');
  const loadClassifier = await classifierLoader(source, config);
  return exploredNetwork(
    withAutoencoder ? stages : new Map([...stages].filter(([name]) => name !== autoencode.name)),
    weightsOnce({ given, remembered: data.flags.weights as string | undefined }),
    config.model.name === NO_MODEL || !withAutoencoder ? undefined : await restoreModel(saved),
    loadClassifier,
  );
}

export async function openNetwork(
  source: RunSource,
  options: OpenOptions,
  withAutoencoder = true,
): Promise<{ network: Network; data?: RunData }> {
  const saved = await read(source, options);
  options.signal?.throwIfAborted();
  const name = typeof source === 'string' || source instanceof URL ? source : 'the run';
  await chooseBackend(options);
  const network = await networkOf(source, saved, options.weights, withAutoencoder).catch((cause: Error) => {
    throw new Error(`Cannot load ${name}: ${cause.message}`, { cause });
  });
  if (options.weights !== undefined && !network.explored?.pretrained) {
    network.model.dispose();
    throw new UsageError(`\`weights\` is for a run with \`features: 'dinov2'\`, and ${name} is not one.`);
  }
  const data = saved.config.data?.preparation ? (saved.config.data as object as RunData) : undefined;
  if (data?.unfinished)
    options.onNote?.(
      `Exploring ${name} has not ended, so it may lack its clusters, its guesses or a trained autoencoder.`,
    );
  return { network, data };
}

/** An explored run's `encode` then gives no `invariant`, and is quicker. Any other run opens whole. */
export async function openWithoutAutoencoder(source: RunSource, options: OpenOptions): Promise<Run> {
  const { network, data } = await openNetwork(source, options, false);
  return makeRun(network, data, () => []);
}

/** How a run prepares its images. */
export async function preparationIn(source: RunSource): Promise<Preparation> {
  const { network, data } = await openNetwork(source, {}, false);
  network.model.dispose();
  return preparationOf(network, data);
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
  checkSettings('openRun', options, { ...ENGINE_OPTIONS, ...WATCH_OPTIONS, weights: 'any' });
  const { network, data } = await openNetwork(source, options);
  return makeRun(
    network,
    data,
    () => (typeof source === 'string' && isLocal(source) && host.disk?.readMetrics(source)) || [],
  );
}
