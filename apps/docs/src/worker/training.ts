import { sprites } from '@gsub/datasets';
import { GroupAutoencoder } from '@gsub/gae';
import { fit, serialiseModel } from '@gsub/train';
import { strToU8, zipSync } from 'fflate';
import { cut, take, withBatch } from './tensors.js';

export interface Report {
  readonly losses: readonly number[];
  readonly reconstructions: readonly Float32Array[];
}

export interface TrainingJob {
  /** Images that training never sees. */
  tests(): Float32Array[];
  /** Gives the run folder as a zip, when the steps are done or it is stopped. */
  train(steps: number, onReport: (report: Report) => void): Promise<Uint8Array<ArrayBuffer>>;
  stop(): void;
}

const [SIZE, SHOWN, REPORT_MS] = [32, 6, 250];

export function training(): TrainingJob {
  const [data, held] = [sprites({ size: SIZE, count: 2000 }), sprites({ size: SIZE, seed: 'site' })];
  const tests = Array.from({ length: SHOWN }, (_, i) => held.image(i));
  let controller = new AbortController();
  return {
    tests: () => tests,
    stop: () => controller.abort(),
    async train(steps, onReport) {
      controller = new AbortController();
      const [model, losses]: [GroupAutoencoder, number[]] = [new GroupAutoencoder({ shape: data.shape }), []];
      let reported = 0;
      const report = async (): Promise<void> => {
        const made = await withBatch(tests, data.shape, async (batch) =>
          take(await model.reconstruct(batch)),
        );
        onReport({ losses, reconstructions: cut(made, SHOWN) });
        reported = Date.now();
      };
      try {
        await fit(model, data, {
          steps,
          signal: controller.signal,
          async onStep({ loss }) {
            losses.push(loss);
            if (Date.now() - reported > REPORT_MS) await report();
          },
        });
        await report();
        const { config, weights } = await serialiseModel(model);
        return Uint8Array.from(zipSync({ 'config.json': strToU8(config), 'model.safetensors': weights }));
      } finally {
        model.dispose();
      }
    },
  };
}
