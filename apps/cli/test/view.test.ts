import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, renameSync, utimesSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { request } from 'node:http';
import { encodeNpy } from '@gsub/datasets/node';
import { afterEach, beforeAll, expect, test } from 'vitest';
import { servedData } from '../../../packages/atlas/src/page/sources/served.js';
import { blobs } from '../../../test/fields.js';
import { temporaryPaths } from '../../../test/folders.js';
import { objects } from '../../../test/objects.js';
import { gsub, json, start } from './gsub.js';

const path = temporaryPaths();
const QUICK = ['--steps', 0, '--threads', 1, '--size', 16];
const servers = [];
const realFetch = fetch;

beforeAll(async () => {
  // A browser says where its page is from, and Node does not.
  globalThis.fetch = (url, options) =>
    realFetch(url, { ...options, headers: { origin: new URL(url).origin } });
  for (const folder of ['fields', 'masks']) mkdirSync(path(folder));
  for (const seed of [0, 1]) {
    const { shape, values, labels } = blobs(seed, [90, 120], 2);
    await writeFile(path('fields', `f${seed}.npy`), encodeNpy({ shape, type: 'float32', chunks: [values] }));
    await writeFile(
      path('masks', `f${seed}.npy`),
      encodeNpy({ shape: [90, 120], type: 'int32', chunks: [labels] }),
    );
  }
  await json(
    'explore',
    path('fields'),
    '--masks',
    path('masks'),
    '--pixel-size',
    0.5,
    '--out',
    path('run'),
    ...QUICK,
  );
});
afterEach(() => Promise.all(servers.splice(0).map(({ child, done }) => child.kill() && done)));

async function view(run) {
  const server = start('view', path(run), '--json');
  servers.push(server);
  await Promise.race([once(server.child.stdout, 'data'), server.done]);
  expect(server.output.stderr).toBe('');
  const { url, labels } = JSON.parse(server.output.stdout);
  const data = servedData(url);
  const give = (rows, label, source = 'given') =>
    data.label({ objects: Int32Array.from(rows), label, source, author: 'a', seen: 0 });
  return { ...server, url, labels, data, give };
}

const copyOfRun = (name) => cpSync(path('run'), path(name), { recursive: true, preserveTimestamps: true });

test('it answers only its own page, with its token, and serves no file', async () => {
  const { url } = await view('run');
  const { hostname, port, search, origin } = new URL(url);
  const statusOf = async (route, headers = {}, method = 'GET') =>
    (await once(request({ hostname, port, path: route, method, headers }).end(), 'response'))[0].resume()
      .statusCode;
  expect(hostname).toBe('127.0.0.1');
  expect([await statusOf(`/${search}`), await statusOf(`/${search}`, { host: 'localhost:9' })]).toEqual([
    200, 200,
  ]);
  expect([
    await statusOf('/'),
    await statusOf('/?token=guess'),
    await statusOf('/ask/summary', { origin }, 'POST'),
  ]).toEqual([401, 401, 401]);
  for (const headers of [
    { host: 'other.test' },
    { host: `127.0.0.1.other.test:${port}` },
    { origin: 'http://other.test' },
    { origin: 'null' },
  ])
    expect(await statusOf(`/${search}`, headers)).toBe(403);
  expect(await statusOf(`/ask/label${search}`, {}, 'POST')).toBe(403);
  for (const route of ['/config.json', '/../fields/f0.npy', '/ask/summary'])
    expect(await statusOf(route + search)).toBe(404);
  expect(await statusOf(`/ask/constructor${search}`, { origin }, 'POST')).toBe(404);
  expect(await statusOf(`/ask/label${search}`, { origin }, 'POST')).toBe(400);
  expect((await gsub('view', path('run'))).stderr).toContain('is being served already');
});

test('a kill loses no label that was answered, and explore takes the table', async () => {
  copyOfRun('killed');
  const first = await view('killed');
  await first.give([0, 1, 2], '=x');
  await first.give([3, 4], 'y', 'accepted');
  const table = await first.data.labelTable();
  first.child.kill('SIGKILL');
  await first.done;
  appendFileSync(path('killed', 'view', 'history.jsonl'), '{"id":"half a li');

  const second = await view('killed');
  expect(await second.data.labelTable()).toEqual(table);
  await second.give([5], 'y');
  second.child.kill('SIGINT');
  expect((await second.done).code).toBe(0);
  expect(readFileSync(second.labels, 'utf8')).toContain(
    `name,label,label_source\n${table[1][0]},'=x,given\n`,
  );

  await json('explore', path('fields'), '--out', path('killed'), '--update', '--labels', second.labels);
  expect(readFileSync(path('killed', 'objects.csv'), 'utf8')).toContain(`\n${table[4][0]},y,`);
  // With only the second field, the same rows are other objects.
  await json(
    'explore',
    path('fields'),
    '--masks',
    path('masks'),
    '--include',
    'f1.npy',
    '--out',
    path('killed'),
    '--overwrite',
    ...QUICK,
  );
  const { values, strays } = await (await view('killed')).data.labels();
  expect([Math.max(...values), strays.gone]).toEqual([-1, 6]);
});

test('a damaged history is refused, and left as it is', async () => {
  copyOfRun('damaged');
  mkdirSync(path('damaged', 'view'), { recursive: true });
  await writeFile(path('damaged', 'view', 'history.jsonl'), '{"format":1}\nnonsense\n');
  expect(await gsub('view', path('damaged'))).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Line 2 of'),
  });
  expect(readFileSync(path('damaged', 'view', 'history.jsonl'), 'utf8')).toContain('nonsense');
});

test("an object shows in its field's own pixels, and a file that has changed or gone is told of", async () => {
  copyOfRun('moved');
  const { data } = await view('run');
  const last = (await data.summary()).count - 1;
  const { tile, top, left, mark, pixelSize, isOriginal, note } = await data.scene(last, 20);
  expect([tile.height, tile.width, pixelSize, isOriginal, note]).toEqual([20, 20, 0.5, true, '']);
  expect([mark.row - top, mark.column - left].every((place) => place > 4 && place < 16)).toBe(true);
  // The window is the file's, but for one gain and offset.
  const { values } = blobs(1, [90, 120], 2);
  const own = Array.from(
    tile.planes[1],
    (_, i) => values[2 * (120 * (top + Math.floor(i / 20)) + left + (i % 20)) + 1],
  );
  const stretched = (all) =>
    all.map((value) => (value - Math.min(...all)) / (Math.max(...all) - Math.min(...all)));
  for (const [i, value] of stretched([...tile.planes[1]]).entries())
    expect(value).toBeCloseTo(stretched(own)[i], 3);

  utimesSync(path('fields', 'f0.npy'), new Date(), new Date(Date.now() + 5000));
  expect((await data.scene(0)).note).toContain('newer than the run');
  renameSync(path('fields'), path('elsewhere'));
  const gone = await (await view('moved')).data.scene(0);
  renameSync(path('elsewhere'), path('fields'));
  expect([gone.isOriginal, gone.tile.width, gone.note]).toEqual([
    undefined,
    120,
    expect.stringContaining('is gone'),
  ]);
});

test('an image of an array is found by its number', async () => {
  const set = objects({ count: 12 });
  const chunks = Array.from({ length: 12 }, (_, i) =>
    set.image(i).map((value, at) => (at === i ? 1 : value)),
  );
  await writeFile(path('stack.npy'), encodeNpy({ shape: [12, ...set.shape], type: 'float32', chunks }));
  await json('explore', path('stack.npy'), '--out', path('stack'), ...QUICK);
  const { tile, isOriginal } = await (await view('stack')).data.scene(7);
  expect([isOriginal, tile.width, tile.planes[0].subarray(0, 12).findIndex((level) => level > 200)]).toEqual([
    true,
    set.shape[1],
    7,
  ]);
  expect(existsSync(path('stack', 'thumbnails.bin'))).toBe(false);
});

test('a run of release e55aa01 that has lost its page says how to get it back', async () => {
  const released = '../../../tools/release/releases/e55aa01/files/runs/explored';
  cpSync(new URL(released, import.meta.url), path('released'), { recursive: true });
  expect(await gsub('view', path('released'))).toMatchObject({ stderr: expect.stringContaining('--resume') });
});
