// Passes over whole batches, which cost several nanoseconds a value in JavaScript.
import { Workspace } from './workspace.js';

const CHUNK = 16_384;

let scanner: { version: number; space: Workspace; values: number; state: number } | undefined;

/** Eight running hashes of the values' bits, and then a word that is not 0 if one is NaN or infinite. */
function scanned(values: Float32Array): Int32Array {
  if (scanner?.version !== Workspace.version) {
    const space = new Workspace();
    scanner = {
      version: Workspace.version,
      space,
      values: space.matrix(CHUNK / 8, 8).at,
      state: space.matrix(2, 8).at,
    };
  }
  const { space } = scanner;
  const state = new Int32Array(space.floats.buffer, 4 * scanner.state, 9).fill(0);
  for (let first = 0; first < values.length; first += CHUNK) {
    const chunk = values.subarray(first, first + CHUNK);
    space.floats.set(chunk, scanner.values);
    space.floats.fill(0, scanner.values + chunk.length, scanner.values + chunk.length + 8);
    space.kernels.scan(4 * scanner.values, 8 * Math.ceil(chunk.length / 8), 4 * scanner.state);
  }
  return state;
}

/** The place of the first NaN or infinity, or −1. */
export const firstNonFinite = (values: Float32Array | Int32Array): number =>
  values instanceof Int32Array || (values instanceof Float32Array && scanned(values)[8] === 0)
    ? -1
    : values.findIndex((value) => !Number.isFinite(value));

/** Names the first item that holds NaN or infinity. */
export function assertFinite(call: string, values: Float32Array, batch: number): void {
  const at = firstNonFinite(values);
  if (at < 0) return;
  const item = Math.floor((at * batch) / values.length);
  throw new RangeError(`${call}: image ${item} of the batch holds ${values[at]}. Replace it with a number.`);
}

/** 53 bits that tell arrays of one length apart. */
export function hashOf(values: Float32Array): number {
  let [a, b] = [1, 2];
  for (const word of scanned(values).subarray(0, 8)) {
    a = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + word;
    b = Math.imul(b ^ (b >>> 17), 0x297a2d39) ^ word;
  }
  return (a >>> 0) * 2 ** 21 + (Math.imul(b, 0x297a2d39) >>> 11);
}
