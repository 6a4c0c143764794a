import type { AnySet } from '@gsub/datasets/internal';
import { figure, nounOf, plural } from '@gsub/support/internal';
import type { FitOptions, Progress } from '@gsub/train';
import { localThreads } from '@gsub/train/internal';
import { host } from '#host';
import { currentEngine } from '../backend.js';
import type { Network } from '../kinds/network.js';
import type { TrainSettings } from '../options/training.js';
import { batchSizeOf } from './memory.js';

/** A light model takes this many steps in the time that a thread takes to start. */
const FEW_STEPS = 20;

/** A network's tuned settings under the user's, with its progress reported. It tells the user what is about to be trained. */
export function fitOptionsFor(
  { title, model, training, segmentField }: Network,
  { count, shape }: Pick<AnySet, 'count' | 'shape'>,
  options: TrainSettings,
  steps: number,
  onStep: (progress: Progress) => unknown,
): FitOptions {
  const threads = host.threads(currentEngine(), options.threads);
  options.onNote?.(
    `${title}, ${plural(model.parameters.size, 'parameter')}, on ${segmentField ? plural(count, 'field') : `${plural(count, nounOf(shape))} of ${shape.join('×')}`}, with ${plural(threads?.count ?? 1, 'thread')}`,
  );
  const { schedule, learningRate, optimiser, clipNorm, batchSize } = training;
  const rate = options.learningRate ?? learningRate;
  let smoothed: number | undefined;
  return {
    steps,
    signal: options.signal,
    threads:
      threads && steps <= FEW_STEPS && options.preset !== 'paper' ? localThreads(threads.count) : threads,
    seed: options.seed,
    checkpointEvery: options.checkpointEvery ?? 100,
    optimiser,
    clipNorm,
    batchSize: options.batchSize ?? batchSizeOf(shape) ?? batchSize,
    learningRate: (options.schedule ?? schedule) === 'constant' ? () => rate : rate,
    onStep(progress) {
      smoothed = 0.9 * (smoothed ?? progress.loss) + 0.1 * progress.loss;
      options.onProgress?.({
        stage: 'training',
        done: progress.step,
        total: steps,
        detail: `loss ${figure(smoothed)}`,
      });
      return onStep(progress);
    },
  };
}
