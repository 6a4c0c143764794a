import { chooseBackend } from '../backend.js';

/** The first thing that a training thread runs. The module's URL names the backend. */
export default async function setup(): Promise<void> {
  await chooseBackend(JSON.parse(decodeURIComponent(new URL(import.meta.url).search.slice(1))));
}
