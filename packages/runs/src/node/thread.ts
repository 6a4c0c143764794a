import { chooseBackend } from '../backend.js';
import type { BackendName } from '../options/common.js';

/** The first thing that a training thread runs. The module's URL names the backend. */
export default async function setup(): Promise<void> {
  await chooseBackend(new URL(import.meta.url).search.slice(1) as BackendName);
}
