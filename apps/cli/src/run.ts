import type { LoadedImages, LoadOptions, Preparation } from '@gsub/datasets/node';
import { readModel } from '@gsub/train/node';
import useBackend from './backend.js';
import { readData } from './data.js';
import { type Model, restoreModel } from './models.js';
import type { RunFlags } from './options.js';

/** What `train` keeps under `data` in a run's config.json. */
export interface RunData {
  /** DATA's last part, without its folders. */
  readonly name: string;
  readonly count: number;
  /** A hash of some of the images, which tells other data of the same size. */
  readonly fingerprint: string;
  readonly preparation: Preparation;
  readonly classes?: readonly string[];
  /** The flags that shaped the run. */
  readonly flags: object;
}

export interface Run {
  readonly model: Model;
  /** Absent for a model that was saved from a program. */
  readonly data?: RunData;
  /** Reads images as training did. */
  read(data: string, options?: LoadOptions): Promise<LoadedImages>;
}

export async function openRun(folder: string, flags: RunFlags): Promise<Run> {
  const saved = readModel(folder);
  await useBackend(flags.backend);
  let model: Model;
  try {
    model = restoreModel(saved);
  } catch (cause) {
    throw new Error(`Cannot load ${folder}: ${(cause as Error).message}`, { cause });
  }
  const data = saved.config.data?.preparation ? (saved.config.data as object as RunData) : undefined;
  const { shape } = model.config;
  const like = data?.preparation ?? { shape, alpha: false, source: { shape, type: '' } };
  return { model, data, read: (path, options = flags) => readData(path, { ...options, like }) };
}

export const classesOf = ({ data }: Run, { config }: { config: { classes: number } }): readonly string[] =>
  data?.classes ?? Array.from({ length: config.classes }, (_, index) => String(index));
