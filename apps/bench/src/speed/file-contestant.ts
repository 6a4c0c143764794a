// The process of a contestant that reads files. Its arguments are the job and the path.
import { loadImages } from '@gsub/datasets/node';
import { openPictures } from '@gsub/datasets/node/internal';
import { stopwatch } from './stopwatch.js';

const [job, path] = process.argv.slice(2);

/** Keeps every image, as the peer does. */
async function read(): Promise<unknown> {
  const all = [];
  for await (const { values } of openPictures(path, { notes: [], skipped: [] })) all.push(values);
  return all;
}

for (const lap = stopwatch(); ; await lap()) await (job === 'read' ? read() : loadImages(path));
