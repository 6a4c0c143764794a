// A kill leaves a folder as it stood at that moment. These tests copy it before each rename, and go on from every copy.
import fs, { cpSync, existsSync, readFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { basename, join } from 'node:path';
import { explore, openRun } from '@gsub/runs';
import { beforeAll, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { sameBytes, use } from '../../../test/tensors.js';
import { hashesIn, partlyLabelled } from './run-files.js';

const path = temporaryPaths();
const set = partlyLabelled(objects({ count: 12, noise: 0.04 }), 6);
const FIRST = { steps: 0, threads: 1, clusters: 2 };
let first = null;

beforeAll(async () => {
  await use('wasm');
  first = await explore(set, { ...FIRST, out: path('first') });
});

/** Runs `explore`, and gives its result and a copy of its folder from before each rename in it. */
async function momentsOf(options) {
  const { out } = options;
  const moments = [];
  const originals = [fs.renameSync, fs.promises.rename];
  [fs.renameSync, fs.promises.rename] = originals.map((rename) => (from, to) => {
    if (to.startsWith(out) && !basename(to).startsWith('.lock')) {
      moments.push(`${out} ${moments.length} ${basename(to)}`);
      cpSync(out, moments.at(-1), { recursive: true, filter: (file) => !basename(file).startsWith('.lock') });
    }
    return rename(from, to);
  });
  syncBuiltinESMExports();
  try {
    return { result: await explore(set, options), moments };
  } finally {
    [fs.renameSync, fs.promises.rename] = originals;
    syncBuiltinESMExports();
  }
}

async function clustersIn(folder) {
  const run = await openRun(folder);
  const { embedding, cluster } = await run.encode(set);
  run.dispose();
  return { embedding, cluster };
}

test('a first run that is killed at any moment resumes to the same bytes', async () => {
  const options = { ...FIRST, steps: 2, checkpointEvery: 1 };
  const { moments } = await momentsOf({ ...options, out: path('new') });
  expect(moments.length).toBeGreaterThan(30);
  for (const out of moments) {
    if (existsSync(join(out, 'config.json')))
      expect(sameBytes((await clustersIn(out)).embedding, first.embedding), out).toBe(true);
    await explore(set, { ...options, out, resume: true });
    expect(hashesIn(out), out).toEqual(hashesIn(path('new')));
  }
});

test.each([
  ['update', { update: true, clusters: 3, ignore: ['brightness'] }],
  ['overwrite', { overwrite: true, steps: 0, clusters: 3, group: 'se2' }],
])(
  'an %s that is killed at any moment leaves one whole run, and resumes to the same bytes',
  async (name, change) => {
    cpSync(path('first'), path(name), { recursive: true });
    const { result, moments } = await momentsOf({ ...change, out: path(name) });
    const tablesIn = (folder) => ['objects.csv', 'objects.npz'].map((file) => join(folder, file));
    const ages = [];
    // Before the first rename, the call has left no trace.
    for (const out of moments.slice(1)) {
      const { embedding, cluster } = await clustersIn(out);
      const isNew = sameBytes(embedding, result.embedding);
      ages.push(isNew);
      expect({ embedding, cluster }, out).toEqual({
        embedding: (isNew ? result : first).embedding,
        cluster: (isNew ? result : first).cluster,
      });
      for (const [i, file] of tablesIn(out).entries()) {
        const expected = readFileSync(tablesIn(path(isNew ? name : 'first'))[i]);
        if (!isNew || existsSync(file)) expect(readFileSync(file).equals(expected), file).toBe(true);
      }
      await explore(set, { out, resume: true });
      expect(hashesIn(out), out).toEqual(hashesIn(path(name)));
    }
    expect(new Set(ages)).toEqual(new Set([false, true]));
  },
);
