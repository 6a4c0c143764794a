import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { hasDrafts, lockFolder, makeFolder, readPublished, writeAtomic } from '@gsub/support/node/internal';
import type { HostTensors } from '../host-tensor.js';
import type { Trainable } from '../model.js';
import { METRICS_FILE, type Metric, STATE_FILE, stateFile } from '../saving/checkpoint-files.js';
import { decodeSafetensors, encodeSafetensors } from '../saving/safetensors.js';
import {
  CONFIG_FILE,
  MODEL_FILE,
  parseConfig,
  parseModel,
  type RunConfig,
  type SavedModel,
  serialiseModel,
} from '../saving/saved-model.js';
import type { Checkpoint } from '../trainer.js';

function readRunFile(folder: string, name: string): Buffer {
  if (!existsSync(folder)) throw new Error(`There is no run folder at ${folder}.`);
  if (!statSync(folder).isDirectory()) throw new Error(`${folder} is a file. A run is a folder.`);
  const contents = readPublished(folder, name);
  if (contents) return contents;
  if (name !== CONFIG_FILE)
    throw new Error(`${folder} has no ${name}: the run is damaged, or stopped before its first checkpoint.`);
  const cause = hasDrafts(folder)
    ? 'the run has not learnt anything yet. If it was stopped, go on with `resume`'
    : 'it is not a run folder';
  throw new Error(`${folder} has no ${name}: ${cause}.`);
}

/**
 * A run folder's config.json.
 * @example
 * const { name } = readConfig('runs/sprites').model;
 */
export const readConfig = (folder: string): RunConfig =>
  parseConfig(readRunFile(folder, CONFIG_FILE).toString(), join(folder, CONFIG_FILE));

/**
 * Reads a run folder's model. Pass the result to `restore`.
 * @example
 * const gae = restore(readModel('runs/sprites'), GroupAutoencoder);
 */
export function readModel(folder: string): SavedModel {
  const config = JSON.stringify(readConfig(folder));
  return parseModel({ config, weights: readRunFile(folder, MODEL_FILE) }, join(folder, sep));
}

/**
 * Writes a new run folder that holds the model alone.
 * @example
 * await saveModel('runs/mine', model);
 */
export async function saveModel(folder: string, model: Trainable): Promise<void> {
  const { config, weights } = await serialiseModel(model);
  makeFolder(folder);
  const lock = lockFolder(folder);
  try {
    if (existsSync(join(folder, CONFIG_FILE)))
      throw new Error(`${folder} already holds a run. Choose another folder.`);
    writeAtomic(join(folder, MODEL_FILE), weights);
    writeAtomic(join(folder, CONFIG_FILE), config);
  } finally {
    lock.release();
  }
}

/**
 * The loss of every step up to the last checkpoint. A line that a kill cut short is left out.
 * @example
 * const losses = readMetrics('runs/sprites').map(({ loss }) => loss);
 */
export function readMetrics(folder: string): Metric[] {
  const path = join(folder, METRICS_FILE);
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split('\n').slice(0, -1) : [];
  return lines.map((line, i) => {
    try {
      return JSON.parse(line);
    } catch {
      throw new Error(`${path} is damaged: line ${i + 1} is not JSON.`);
    }
  });
}

const withPrefix = (prefix: string, tensors: HostTensors): HostTensors =>
  Object.fromEntries(
    Object.entries(tensors).flatMap(([name, tensor]) =>
      name.startsWith(prefix) ? [[name.slice(prefix.length), tensor]] : [],
    ),
  );

export function writeCheckpoint(folder: string, checkpoint: Checkpoint): void {
  writeAtomic(join(folder, STATE_FILE), stateFile(checkpoint));
  writeAtomic(
    join(folder, MODEL_FILE),
    encodeSafetensors(checkpoint.weights, { step: String(checkpoint.step) }),
  );
}

export function readCheckpoint(folder: string): Checkpoint | undefined {
  const path = join(folder, STATE_FILE);
  if (!existsSync(path)) {
    if (!existsSync(join(folder, MODEL_FILE))) return undefined;
    throw new Error(`${folder} has a model but no ${STATE_FILE}, so its training cannot be resumed.`);
  }
  const { tensors, metadata } = decodeSafetensors(readFileSync(path), path);
  const step = metadata.step ?? String(tensors.step?.values[0]);
  if (!/^\d+$/.test(step))
    throw new Error(`${path} names no step. If a program saved it again, have it keep the metadata.`);
  return {
    step: Number(step),
    weights: withPrefix('model.', tensors),
    optimiser: withPrefix('optimiser.', tensors),
  };
}
