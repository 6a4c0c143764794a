import * as tf from '@tensorflow/tfjs-core';
import { currentPlanner } from './planner.js';
import { Recording, tidily } from './recording.js';
import { isTracing } from './tracer.js';
import { Arguments } from './tree.js';

/** A function of tensors that replays its kernels once it has seen them twice. */
export interface Replayed<Args extends unknown[], Result> {
  (...args: Args): Result;
  /** The call, as a model's objective. `fit` replays it together with its gradient. */
  with(...args: Args): () => Result;
  /** Why a call like the last one is not replayed. Undefined where it is. */
  readonly whyEager: string | undefined;
  /** Frees the memory of its plans. It can still be called. */
  dispose(): void;
}

/** Each plan holds memory of its own, so only those of the latest few shapes are kept. */
const MOST_SIGNATURES = 4;

type BoundCall = { readonly fn: (...args: never[]) => unknown; readonly args: readonly unknown[] };

const boundCalls = new WeakMap<object, BoundCall>();

/** The function and the arguments of what `with` returned. */
export const boundCall = (call: object): BoundCall | undefined => boundCalls.get(call);

function obstacle(): string | undefined {
  if (!currentPlanner()) return 'plans need the wasm backend, from useWasm()';
  if (tf.engine().state.gradientDepth > 0)
    return 'it was called under a gradient tape. Replay the function that takes the gradient';
  return isTracing() ? 'it was called within another recording, which takes it in' : undefined;
}

/**
 * Records the kernels that `fn` calls, and replays them from one block of memory, with no tape. The results have the same bits.
 * `fn` may depend on its arguments and on variables, and must change nothing. Tensors, lists of poses and `Random` streams
 * among its arguments are data. Any other argument is a setting, and gets a plan of its own, as another shape does.
 * @returns A function that tidies up after itself. You dispose of its results, and at last of it.
 * @example
 * const brighten = replayed((x: tf.Tensor) => tf.relu(tf.mul(x, 2)));
 * const brighter = brighten(images);
 */
export function replayed<Args extends unknown[], Result>(
  fn: (...args: Args) => Result,
): Replayed<Args, Result> {
  if (typeof fn !== 'function') throw new TypeError(`replayed: expected a function, but got ${fn}.`);
  const untyped = fn as unknown as BoundCall['fn'];
  /** The latest first. */
  const known: { matches(parts: Arguments): boolean; recording: Recording }[] = [];

  function recordingFor(parts: Arguments): Recording {
    const place = known.findIndex(({ matches }) => matches(parts));
    if (place < 0) known.unshift({ matches: parts.matcher(), recording: new Recording(untyped) });
    else if (place > 0) known.unshift(...known.splice(place, 1));
    for (const { recording } of known.splice(MOST_SIGNATURES)) recording.dispose();
    return known[0].recording;
  }

  function call(...args: Args): Result {
    self.whyEager = obstacle();
    if (self.whyEager) return tidily(untyped, args) as Result;
    const parts = new Arguments(args);
    const recording = recordingFor(parts);
    const result = recording.call(args, parts);
    self.whyEager = recording.whyEager;
    return result as Result;
  }

  const self = Object.assign(call, {
    whyEager: 'it has not been called' as string | undefined,
    with(...args: Args): () => Result {
      const later = (): Result => tidily(untyped, args) as Result;
      boundCalls.set(later, { fn: untyped, args });
      return later;
    },
    dispose(): void {
      for (const { recording } of known.splice(0)) recording.dispose();
    },
  });
  return self;
}
