import { sprites } from '@gsub/datasets';
import { type Run, train } from '@gsub/runs';
import { range, rowsOf } from '@gsub/support/internal';
import { strToU8, zipSync } from 'fflate';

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
  const data = sprites({ size: SIZE, count: 2000 });
  const tests = sprites({ size: SIZE, count: SHOWN, seed: 'site' });
  let controller = new AbortController();
  return {
    tests: () => range(SHOWN).map((index) => tests.image(index)),
    stop: () => controller.abort(),
    async train(steps, onReport) {
      controller = new AbortController();
      const { signal } = controller;
      const losses: number[] = [];
      let reported = 0;
      const report = async (run: Run): Promise<void> => {
        onReport({ losses, reconstructions: rowsOf((await run.reconstruct(tests)).values, SHOWN) });
        reported = Date.now();
      };
      const { files } = await train(data, {
        steps,
        signal,
        async onStep({ step, loss, run }) {
          losses.push(loss);
          if (step === steps || Date.now() - reported > REPORT_MS) await report(run);
        },
      });
      return Uint8Array.from(
        zipSync({ 'config.json': strToU8(files.config), 'model.safetensors': files.weights }),
      );
    },
  };
}
