import { MarkovNeuralProcess } from '@gsub/markov-np';
import { MetaFun } from '@gsub/metafun';
import { take } from '@gsub/runs/internal';
import { rowsOf } from '@gsub/support/internal';
import { type Prediction, restore, type SavedModel } from '@gsub/train';

export interface Fitted {
  readonly mean: Float32Array;
  readonly deviation: Float32Array;
  /** Sampled functions, or MetaFun's earlier predictions. */
  readonly samples: readonly Float32Array[];
}

export interface CurvesJob {
  fit(observed: Record<'x' | 'y', number[]>, query: number[], iterations?: number): Promise<Fitted>;
}

const SAMPLES = 4;

const fitted = async ({ mean, deviation }: Prediction, samples: Float32Array[]): Promise<Fitted> => ({
  mean: await take(mean),
  deviation: await take(deviation),
  samples,
});

export function metaFunCurves([saved]: readonly SavedModel[]): CurvesJob {
  const model = restore(saved, MetaFun);
  return {
    async fit(observed, query, last = model.config.iterations) {
      const earlier: Float32Array[] = [];
      for (let iterations = 0; iterations < last; iterations++)
        earlier.push((await fitted(await model.predict(observed, query, { iterations }), [])).mean);
      return fitted(await model.predict(observed, query, { iterations: last }), earlier);
    },
  };
}

export function markovCurves([saved]: readonly SavedModel[]): CurvesJob {
  const model = restore(saved, MarkovNeuralProcess);
  return {
    async fit(observed, query) {
      const drawn = await take(await model.sample(observed, query, { samples: SAMPLES, noise: false }));
      return fitted(await model.predict(observed, query), rowsOf(drawn, SAMPLES));
    },
  };
}
