import type { AnySet } from '@gsub/datasets/internal';
import type { Loss } from '@gsub/report';
import type { Lock } from '@gsub/support/node/internal';
import { type Examples, fit } from '@gsub/train';
import { diskFor } from '../disk.js';
import type { Network } from '../kinds/network.js';
import { DEFAULT_STEPS } from '../options/training.js';
import { makeRun } from '../run.js';
import { formatOf, type RunData } from '../run-data.js';
import { fitOptionsFor } from './fit-options.js';
import type { TrainOptions } from './train-options.js';

export interface Steps {
  readonly losses: readonly Loss[];
  readonly step: number;
  readonly steps: number;
  readonly resumedFrom: number;
  readonly seconds: number;
}

/** Trains a network until its steps are done or it is stopped, in the folder `out` where there is one. */
export async function takeSteps(
  network: Network,
  examples: Examples,
  learnt: Pick<AnySet, 'count' | 'shape'>,
  data: RunData,
  options: TrainOptions,
  lock?: Lock,
): Promise<Steps> {
  const { out, steps = network.training.steps?.(learnt.count) ?? DEFAULT_STEPS } = options;
  const taken: Loss[] = [];
  const run = makeRun(network, data, () => taken);
  const fitting = fitOptionsFor(network, learnt, options, steps, ({ step, loss }) => {
    taken.push({ step, loss });
    return options.onStep?.({ step, steps, loss, run });
  });
  const existing = options.resume ? 'resume' : options.overwrite ? 'overwrite' : 'refuse';
  const started = performance.now();
  const { step } = await (out === undefined
    ? fit(network.model, examples, fitting)
    : diskFor('`out`').fitRun(out, lock as Lock, network.model, examples, {
        ...fitting,
        existing,
        format: formatOf(data),
        data: { ...data },
      }));
  const seconds = (performance.now() - started) / 1000;
  const losses = out === undefined ? taken : diskFor('`out`').readMetrics(out);
  return { losses, step, steps, resumedFrom: step - taken.length, seconds };
}
