import { useWasm } from '../use-wasm.js';

/** Runs first in each training thread. */
export default async function setup(): Promise<void> {
  await useWasm(JSON.parse(decodeURIComponent(new URL(import.meta.url).search.slice(1))));
}
