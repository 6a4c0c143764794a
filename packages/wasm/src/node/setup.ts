import { useWasm } from '../use-wasm.js';

/** Runs first in each training thread. */
export default async function setup(): Promise<void> {
  await useWasm({ fusedMultiplyAdd: !import.meta.url.endsWith('?portable') });
}
