import type { HostTensors } from '../host-tensor.js';
import { blueprintOf, type Trainable } from '../model.js';
import { decodeSafetensors, encodeSafetensors } from './safetensors.js';

const NEWEST = 2;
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
    (config?.format !== 1 && config?.format !== NEWEST) ||
    typeof config.model?.name !== 'string' ||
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
  return {
    config: parseConfig(config, folder + CONFIG_FILE),
    weights: decodeSafetensors(weights, folder + MODEL_FILE).tensors,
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
