import { proxy } from 'comlink';
import { defineComponent, ref, shallowRef, type VNode, watch } from 'vue';
import { Button } from '../parts/controls.js';
import { useEngine } from '../parts/engine.js';
import { picture, polyline } from '../parts/picture.js';
import type { Report } from '../worker/training.js';

const [STEPS, SIDE, SHOWN] = [1000, 32, 6];
const TICKS = [0.1, 0.01, 0.001];

function lossCurve(losses: readonly number[]): VNode {
  const level = (loss: number): number => -46 * Math.log10(loss) - 18;
  return (
    <svg class="plot ours" role="img" aria-label="The loss at each step" viewBox="0 0 480 150">
      {TICKS.map((tick) => (
        <g transform={`translate(0 ${level(tick)})`}>
          <path d="M44 0H472" stroke="var(--vp-c-divider)" />
          <text x="40" y="4" text-anchor="end">
            {tick}
          </text>
        </g>
      ))}
      <polyline
        points={polyline(
          losses.map((_, step) => 44 + (428 * step) / STEPS),
          losses.map(level),
        )}
        fill="none"
        stroke="currentColor"
      />
    </svg>
  );
}

function download(bytes: Uint8Array<ArrayBuffer>): void {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/zip' }));
  Object.assign(document.createElement('a'), { href, download: 'sprites-run.zip' }).click();
  URL.revokeObjectURL(href);
}

export const TrainHere = defineComponent(() => {
  const engine = useEngine('training');
  const [report, run, isTraining] = [shallowRef<Report>(), shallowRef<Uint8Array<ArrayBuffer>>(), ref(false)];
  const tests = engine.follow(
    () => true,
    (job) => job.tests(),
  );
  watch(engine.job, () => {
    isTraining.value = false;
  });
  async function train(): Promise<void> {
    [report.value, run.value, isTraining.value] = [undefined, undefined, true];
    const onReport = proxy((newest: Report) => {
      report.value = newest;
    });
    try {
      run.value = await engine.job.value?.train(STEPS, onReport);
    } catch (error) {
      engine.problem.value = (error as Error).message;
    }
    isTraining.value = false;
  }
  const strip = (title: string, images?: readonly Float32Array[]): VNode => (
    <figure>
      <figcaption>{title}</figcaption>
      <div class="panels" style={`--columns: ${SHOWN}; gap: 6px`}>
        {Array.from({ length: SHOWN }, (_, i) => picture(`${title} ${i + 1}`, SIDE, images?.[i]))}
      </div>
    </figure>
  );

  return () => {
    const losses = report.value?.losses ?? [];
    return (
      <section class="example" aria-label="Train here">
        <div class="controls">
          <Button
            label={isTraining.value ? 'Stop' : 'Train'}
            disabled={!engine.job.value}
            press={isTraining.value ? () => engine.job.value?.stop() : train}
          />
          <Button label="Download" disabled={!run.value} press={() => run.value && download(run.value)} />
          <p>
            Step{' '}
            <output aria-label="Step" aria-live="off">
              {losses.length}
            </output>{' '}
            of {STEPS}, loss{' '}
            <output aria-label="Loss" aria-live="off">
              {losses.at(-1)?.toFixed(5) ?? '–'}
            </output>
          </p>
        </div>
        {lossCurve(losses)}
        {strip('Held-out images', tests.value)}
        {strip('Reconstructions', report.value?.reconstructions)}
        {engine.footer()}
      </section>
    );
  };
});
