import type { HostTensors } from '../host-tensor.js';
import { blueprintOf, type Trainable } from '../model.js';
import { compactJson } from './compact-json.js';
import { firstDifference } from './difference.js';
import { asWeights, decodeAnyTensors, encodeSafetensors } from './safetensors.js';
import { TensorCollector, withTensors } from './tensor-references.js';

const FORMATS = [1, 2, 3];
const NEWEST = 3;
/** In format 3, the tensors that the configuration refers to start with this. The others are the model's weights. */
const OF_STAGES = 'stages.';
export const CONFIG_FILE = 'config.json';
export const MODEL_FILE = 'model.safetensors';

/** A run folder's `config.json`. */
export interface RunConfig {
  readonly format: number;
  /** The model's class, and its constructor's argument. */
  readonly model: { readonly name: string; readonly config: object };
  /** The settings that a resumed run must repeat. */
  readonly training?: Readonly<Record<string, unknown>>;
  /** What the caller stored about the data, such as how images were prepared. */
  readonly data?: Readonly<Record<string, unknown>>;
  /** In format 3, which `explore` writes: each stage's method, settings and what it learnt, by its name. */
  readonly stages?: Readonly<Record<string, unknown>>;
}

export interface SavedModel {
  readonly config: RunConfig;
  readonly weights: HostTensors;
}

/** The contents of `config.json` and `model.safetensors`. */
export interface ModelFiles {
  readonly config: string;
  readonly weights: Uint8Array;
}

export function configOf(
  call: string,
  model: Trainable,
  extra: Partial<Pick<RunConfig, 'format' | 'training' | 'data'>> = {},
): RunConfig {
  const { name, config } = blueprintOf(call, model);
  const { format = 1, ...rest } = extra;
  return { format, model: { name, config }, ...rest };
}

export const formatConfig = (config: RunConfig): string => `${JSON.stringify(config, null, 2)}\n`;

export function parseConfig(text: string, file: string): RunConfig {
  let config: Partial<RunConfig> | null;
  try {
    config = JSON.parse(text);
  } catch {
    throw new Error(`${file} is damaged: it is not JSON.`);
  }
  if (typeof config?.format === 'number' && config.format > NEWEST) {
    throw new Error(
      `${file} has format ${config.format}, and this version reads up to ${NEWEST}. Upgrade gsub.`,
    );
  }
  if (
    !FORMATS.includes(config?.format as number) ||
    typeof config?.model?.name !== 'string' ||
    !(config.model.config instanceof Object)
  ) {
    throw new Error(`${file} is damaged, or is not from a gsub run: it names no format and model.`);
  }
  return config as RunConfig;
}

/**
 * The contents of a run folder's config.json and model.safetensors.
 * @example
 * const { config, weights } = await serialiseModel(model);
 */
export async function serialiseModel(model: Trainable): Promise<ModelFiles> {
  return {
    config: formatConfig(configOf('serialiseModel', model)),
    weights: encodeSafetensors(await model.parameters.read()),
  };
}

/** What the tensors of format 3 mean nothing without. `model.safetensors` keeps a copy in its metadata. */
const essenceOf = ({ format, model, stages, data }: RunConfig): object => ({
  format,
  model,
  stages,
  data: { preparation: data?.preparation },
});

/** The files of format 3. The arrays in `model` and `stages` join the weights, so that config.json stays short. */
export function stagedFiles(config: RunConfig, weights: HostTensors): ModelFiles {
  const collector = new TensorCollector();
  const stages = collector.take(config.stages, 'stages') as RunConfig['stages'];
  const model = collector.take(config.model, `${OF_STAGES}model`) as RunConfig['model'];
  const short = { ...config, model, stages };
  return {
    config: `${compactJson(short)}\n`,
    weights: encodeSafetensors(
      { ...weights, ...collector.tensors },
      { config: JSON.stringify(essenceOf(short)) },
    ),
  };
}

function assertBelongsTo(config: RunConfig, copy: string, folder: string): void {
  const difference = firstDifference(parseConfig(copy, folder + MODEL_FILE), essenceOf(config));
  if (!difference) return;
  const { path, was = 'missing', now = 'missing' } = difference;
  throw new Error(
    `${folder}${CONFIG_FILE} is damaged, or is from another run than ${MODEL_FILE}: ${path.join('.')} is ${now.slice(0, 60)}, and was ${was.slice(0, 60)}.`,
  );
}

/**
 * `folder` is put before the files' names in errors.
 * It undoes `serialiseModel`.
 * @example
 * const copy = restore(parseModel(await serialiseModel(model)), GroupAutoencoder);
 */
export function parseModel(files: ModelFiles, folder = ''): SavedModel {
  const { config, weights } = files ?? {};
  if (typeof config !== 'string' || !ArrayBuffer.isView(weights))
    throw new TypeError(
      `parseModel: expected { config, weights }, with the text of ${CONFIG_FILE} and a Uint8Array of ${MODEL_FILE}.`,
    );
  const parsed = parseConfig(config, folder + CONFIG_FILE);
  const file = folder + MODEL_FILE;
  const { tensors, metadata } = decodeAnyTensors(weights, file);
  if (parsed.format < 3) return { config: parsed, weights: asWeights(tensors, file) };
  if (metadata.config) assertBelongsTo(parsed, metadata.config, folder);
  const own = Object.entries(tensors).filter(([name]) => !name.startsWith(OF_STAGES));
  return {
    config: withTensors(parsed, tensors, file) as RunConfig,
    weights: asWeights(Object.fromEntries(own), file),
  };
}

async function download(
  url: string,
  signal?: AbortSignal,
  onProgress?: (fraction: number) => void,
): Promise<Uint8Array> {
  const response = await fetch(url, { signal }).catch((cause: Error) => {
    signal?.throwIfAborted();
    throw new Error(`Cannot fetch ${url}: ${cause.message}.`, { cause });
  });
  if (!response.ok || !response.body)
    throw new Error(`Cannot fetch ${url}: the server answered ${response.status}.`);
  const total = Number(response.headers.get('content-length'));
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      received += chunk.length;
      if (total > 0) onProgress?.(Math.min(1, received / total));
      output.enqueue(chunk);
    },
  });
  return new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
}

/**
 * Reads the run folder at a URL. Pass the result to `restore`.
 * @example
 * const gae = restore(await fetchModel('/models/sprites'), GroupAutoencoder);
 */
export async function fetchModel(
  url: string | URL,
  onProgress?: (fraction: number) => void,
  signal?: AbortSignal,
): Promise<SavedModel> {
  const folder = String(url).replace(/\/?$/, '/');
  const config = new TextDecoder().decode(await download(folder + CONFIG_FILE, signal));
  return parseModel({ config, weights: await download(folder + MODEL_FILE, signal, onProgress) }, folder);
}

/** A class that a saved model can name. `modelName` survives minifiers, which rename classes. */
export interface ModelClass<M extends Trainable = Trainable> {
  readonly modelName: string;
  new (config: never): M;
}

/**
 * Builds the saved model with whichever of `classes` it names, and gives it its weights.
 * @returns A model, which you dispose of.
 * @example
 * const gae = restore(readModel('runs/sprites'), GroupAutoencoder);
 */
export function restore<C extends ModelClass[]>(saved: SavedModel, ...classes: C): InstanceType<C[number]> {
  if (typeof saved?.config?.model?.name !== 'string') {
    const given =
      typeof saved === 'string' ? `the path "${saved}"` : saved instanceof Promise ? 'a promise' : saved;
    throw new TypeError(
      `restore: expected a saved model, but got ${given}. Get one from readModel(folder), await fetchModel(url) or parseModel(files).`,
    );
  }
  const { name, config } = saved.config.model;
  if (classes.length === 0 || classes.some((given) => typeof given?.modelName !== 'string'))
    throw new TypeError(`restore: give the model's class too, as in restore(saved, ${name}).`);
  const found = classes.find((candidate) => candidate.modelName === name);
  if (!found)
    throw new TypeError(
      `The saved model is a ${name}, not a ${classes.map((c) => c.modelName).join(' or ')}.`,
    );
  const model = new found(config as never);
  try {
    model.parameters.assign(saved.weights);
  } catch (error) {
    model.parameters.dispose();
    throw error;
  }
  return model as InstanceType<C[number]>;
}
