import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** A hash of each file in a folder, by its path there. */
export const hashesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [
        name,
        createHash('md5')
          .update(readFileSync(join(folder, name)))
          .digest('hex'),
      ]),
  );

/** The rows of a CSV file that has no quotes, each as an object. */
export function rowsIn(file) {
  const [headings, ...rows] = readFileSync(file, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(headings.map((heading, i) => [heading, cells[i]])));
}

/** The set with only its first labels. */
export const partlyLabelled = (set, count) =>
  set.with({ labels: set.labels.map((label, i) => (i < count ? label : -1)) });
