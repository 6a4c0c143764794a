import { isLive } from './live.js';
import type { Step, Trace } from './trace.js';

/** A trace without the steps whose results nothing reads, in two parts. */
export interface Schedule extends Omit<Trace, 'steps'> {
  /** The steps that read only variables and constants, such as a filter's expansion. They run when a variable has changed. */
  readonly setup: readonly Step[];
  readonly steps: readonly Step[];
  /** The buffers that stay the same until then. */
  readonly steady: ReadonlySet<number>;
  /** Those of them whose packed forms are worth their memory, since they serve more than once. */
  readonly reused: ReadonlySet<number>;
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

/** A layer reads its filter twice in a step of training, and packs it differently each time. */
function readOften(steps: readonly Step[], among: ReadonlySet<number>): Set<number> {
  const counts = new Map<number, number>();
  for (const { buffer } of steps.flatMap(({ inputs }) => inputs))
    counts.set(buffer, (counts.get(buffer) ?? 0) + 1);
  return new Set([...among].filter((buffer) => (counts.get(buffer) ?? 0) > 2));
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
  return { ...trace, setup, steps, steady, reused: trace.learns ? readOften(steps, steady) : steady };
}
