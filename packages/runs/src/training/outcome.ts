import { mean } from '@gsub/support/internal';
import { type ModelFiles, serialiseModel } from '@gsub/train';
import { configOf, formatConfig } from '@gsub/train/internal';
import type { Scores } from '../jobs/evaluate.js';
import type { Result } from '../jobs/task.js';
import { formatOf } from '../run-data.js';
import type { Learnt } from './learn.js';

/** `count` and `names` are those of the images that were learnt from. */
export interface Training extends Result {
  /** Such as "GAE-p4m". */
  readonly title: string;
  /** False where the signal stopped it first. `resume` goes on from `step`. */
  readonly finished: boolean;
  readonly step: number;
  readonly steps: number;
  /** The step that this call began from, and how long it trained. */
  readonly resumedFrom: number;
  readonly seconds: number;
  /** The mean training loss of the last 20 steps. */
  readonly loss: number;
  /** Where images were held out and training finished. */
  readonly heldOut?: Scores & { readonly count: number };
  /** The path of report.html, where there is a folder and training finished. */
  readonly report?: string;
  /** The contents of config.json and model.safetensors, which `openRun` takes. */
  readonly files: ModelFiles;
}

type Done = Omit<Learnt, 'task' | 'learnt' | 'heldOut'>;

const filesOf = async ({ network: { model }, data }: Done): Promise<ModelFiles> => ({
  config: formatConfig(configOf('train', model, { format: formatOf(data), data: { ...data } })),
  weights: (await serialiseModel(model)).weights,
});

export async function outcomeOf(done: Done): Promise<Omit<Training, keyof Result>> {
  const { network, losses, step, steps, resumedFrom, seconds } = done;
  const loss = mean(losses.slice(-20).map((own) => own.loss));
  return {
    title: network.title,
    finished: step === steps,
    step,
    steps,
    resumedFrom,
    seconds,
    loss,
    files: done.files ?? (await filesOf(done)),
  };
}
