// The entry point of a thread that embeds or encodes images. Anything thrown here ends it, which the parent reports.
import { parentPort, workerData } from 'node:worker_threads';
import { chooseBackend } from '../backend.js';
import type { ImageChunk, Measurer, Recipe } from '../jobs/measurement.js';
import { embedding, encoding } from '../jobs/measurers.js';
import { KINDS, type Row } from '../kinds/catalogue.js';
import type { With } from '../kinds/network.js';

async function measurerOf(recipe: Recipe): Promise<Measurer> {
  if ('templates' in recipe) return embedding({ ...recipe, weights: async () => recipe.bytes as Uint8Array });
  const row = KINDS.find(({ className }) => className === recipe.config.model.name) as Row;
  return encoding((await row.load()).kind.restore(recipe) as With<'encode'>);
}

await chooseBackend(workerData.engine);
const measure = await measurerOf(workerData.recipe);
let last: Promise<unknown> = Promise.resolve();
parentPort?.on('message', (chunk: ImageChunk) => {
  last = last.then(async () => parentPort?.postMessage(await measure(chunk)));
});
parentPort?.postMessage([]);
