import * as tf from '@tensorflow/tfjs-core';
import { differenceOf, isSame } from './difference.js';
import { current, isLive } from './live.js';
import { currentPlanner, type Plan } from './planner.js';
import { scheduleOf } from './schedule.js';
import type { Trace } from './trace.js';
import { Tracer } from './tracer.js';
import { type Arguments, isDatum, mapLeaves } from './tree.js';

/** The first call may fill caches, so a third gets the chance to agree with the second. */
const MOST_TRACES = 3;

/** Stands for each tensor in the form of a result. */
const TENSOR = Symbol('tensor');

/** The calls of one function at one signature. They are recorded until two in a row agree, and replayed from then on. */
export class Recording {
  whyEager?: string;
  private traces = 0;
  private last?: { trace: Trace; form: unknown };
  private isAgreed = false;
  private plan?: Plan;

  constructor(private readonly fn: (...args: never[]) => unknown) {}

  call(args: readonly unknown[], parts: Arguments): unknown {
    if (this.plan && !this.plan.isValid) this.dispose();
    // Not sooner, so that the arena takes the memory that the recorded call has given back.
    if (this.isAgreed && !this.plan) this.makePlan();
    if (this.plan) return this.replay(this.plan, parts);
    return this.traces < MOST_TRACES ? this.record(args, parts) : tidily(this.fn, args);
  }

  dispose(): void {
    this.plan?.dispose();
    [this.plan, this.last, this.traces, this.isAgreed] = [undefined, undefined, 0, false];
  }

  private record(args: readonly unknown[], parts: Arguments): unknown {
    const tracer = new Tracer();
    if (parts.hasTypedArray) tracer.refuse('an argument is a typed array, and not a tensor');
    const standIn = (leaf: unknown): unknown =>
      leaf instanceof tf.Tensor ? tracer.input(leaf) : isDatum(leaf) ? tracer.datum(leaf) : leaf;
    const outputs: tf.Tensor[] = [];
    let form: unknown;
    tf.tidy(() => {
      const result = tracer.listen(() =>
        tidily(
          this.fn,
          args.map((arg) => mapLeaves(arg, isDatum, standIn)),
        ),
      );
      form = mapLeaves(result, isLive, (leaf) =>
        leaf instanceof tf.Tensor && outputs.push(leaf) ? TENSOR : leaf,
      );
      return outputs;
    });
    const trace = tracer.finish(outputs);
    const difference = this.last
      ? (differenceOf(this.last.trace, trace) ??
        (isSame(this.last.form, form) ? undefined : 'its result changes form'))
      : 'it has not been called twice with these shapes';
    this.whyEager = trace.flaw ?? difference;
    this.isAgreed = this.whyEager === undefined;
    this.last = ++this.traces < MOST_TRACES || this.isAgreed ? { trace, form } : undefined;
    return filled(form, outputs);
  }

  private makePlan(): void {
    const { trace } = this.last as { trace: Trace };
    try {
      this.plan = currentPlanner()?.(scheduleOf(trace));
      if (!this.plan?.isValid) this.dispose();
    } catch (error) {
      // Such as a heap with no room for the arena in one piece.
      if (!(error instanceof RangeError)) throw error;
      this.dispose();
      [this.traces, this.whyEager] = [MOST_TRACES, error.message];
    }
  }

  private replay(plan: Plan, { tensors, data }: Arguments): unknown {
    const { trace, form } = this.last as { trace: Trace; form: unknown };
    for (const [i, live] of trace.data.entries()) live.value = data[i];
    return filled(form, plan.run(tensors));
  }
}

function filled(form: unknown, tensors: readonly tf.Tensor[]): unknown {
  let next = 0;
  return mapLeaves(form, isLive, (leaf) => (leaf === TENSOR ? tensors[next++] : current(leaf)));
}

/** Each tensor of the result is the caller's own, as a replay's is, even where `fn` returns an argument or a variable. */
export function tidily(fn: (...args: never[]) => unknown, args: readonly unknown[]): unknown {
  const copies: tf.Tensor[] = [];
  let result: unknown;
  tf.tidy(() => {
    result = mapLeaves(fn(...(args as never[])), isLive, (leaf) =>
      leaf instanceof tf.Tensor ? copies[copies.push(tf.clone(leaf)) - 1] : leaf,
    );
    if (result instanceof Promise) throw new TypeError('replayed: the function must not be async.');
    return copies;
  });
  return result;
}
