import { isLive } from './live.js';
import type { Step, Trace } from './trace.js';

/** A trace without the steps whose results nothing reads, in two parts. */
export interface Schedule extends Omit<Trace, 'steps'> {
  /** The steps that read only variables and constants, such as a filter's expansion. They run when a variable has changed. */
  readonly setup: readonly Step[];
  readonly steps: readonly Step[];
  /** The buffers that stay the same until then. */
  readonly steady: ReadonlySet<number>;
}

/** Host steps always stay: one may draw from a random stream that a later one shares. */
function needed({ steps, outputs }: Trace): Step[] {
  const read = new Set(outputs.map(({ buffer }) => buffer));
  const kept: Step[] = [];
  for (const step of steps.toReversed()) {
    if (step.kind === 'kernel' && !step.outputs.some(({ buffer }) => read.has(buffer))) continue;
    for (const { buffer } of step.inputs) read.add(buffer);
    kept.push(step);
  }
  return kept.reverse();
}

export function scheduleOf(trace: Trace): Schedule {
  const steady = new Set(
    trace.buffers.flatMap(({ external, constant }, i) => (external || constant ? i : [])),
  );
  const [setup, steps]: Step[][] = [[], []];
  for (const step of needed(trace)) {
    const isSteady =
      step.kind === 'kernel' &&
      step.inputs.length > 0 &&
      step.inputs.every(({ buffer }) => steady.has(buffer)) &&
      !Object.values(step.attrs).some(isLive);
    if (isSteady) for (const { buffer } of step.outputs) steady.add(buffer);
    (isSteady ? setup : steps).push(step);
  }
  return { ...trace, setup, steps, steady };
}
