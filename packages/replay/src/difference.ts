import * as tf from '@tensorflow/tfjs-core';
import { Live, liveOf } from './live.js';
import type { Step, Trace } from './trace.js';

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return a.length === b.length;
}

/** By value, except for tensors and functions. Live values count by their number. */
export function isSame(first: unknown, second: unknown, open: Set<unknown> = new Set()): boolean {
  const [a, b] = [liveOf(first) ?? first, liveOf(second) ?? second];
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || a.constructor !== b.constructor)
    return false;
  if (a instanceof Live) return a.number === (b as Live).number;
  if (ArrayBuffer.isView(a)) return sameBytes(bytesOf(a), bytesOf(b as ArrayBufferView));
  if (a instanceof tf.Tensor || open.has(a)) return false;
  const keys = Object.keys(a) as (keyof typeof a)[];
  open.add(a);
  const result = keys.length === Object.keys(b).length && keys.every((key) => isSame(a[key], b[key], open));
  open.delete(a);
  return result;
}

const comparable = (step?: Step): object => ({ ...step, compute: undefined });

/** How two recordings of one function differ. If they do, it depends on something that a replay would not see. */
export function differenceOf(a: Trace, b: Trace): string | undefined {
  for (const [i, buffer] of a.buffers.entries()) {
    if (buffer.external !== b.buffers[i]?.external)
      return 'it uses a tensor that changes, and is neither an argument nor a variable';
    if (!isSame(buffer.constant, b.buffers[i]?.constant))
      return 'it makes a tensor from numbers that change, such as random ones';
  }
  const changed = a.steps.find((step, i) => !isSame(comparable(step), comparable(b.steps[i])));
  if (changed?.kind === 'kernel') return `its call of ${changed.name} changes`;
  return changed || a.steps.length !== b.steps.length || !isSame(a.outputs, b.outputs)
    ? 'its steps change'
    : undefined;
}
