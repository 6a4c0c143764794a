import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { loadImages } from '@gsub/datasets/node';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { ensureDownloaded } from '../src/node/published/download.js';
import { array, idx, npz, put } from './files.js';

const path = temporaryPaths();
const body = await npz({ imgs: array([30, 64, 64], (i) => i % 2, 'uint8') });
const md5 = createHash('md5').update(body).digest('hex');
let [origin, requests, behaviour] = ['', [], {}];

const server = createServer(({ headers }, response) => {
  requests.push(headers.range);
  const from =
    behaviour.ignoreRange || (headers['if-range'] ?? 'v1') !== 'v1'
      ? 0
      : Number(/\d+/.exec(headers.range ?? '0')[0]);
  const partial = from > 0 && { 'content-range': `bytes ${from}-${body.length - 1}/${body.length}` };
  response.writeHead(behaviour.status ?? (partial ? 206 : 200), {
    etag: 'v1',
    'content-length': body.length - from,
    ...partial,
  });
  if (requests.length > (behaviour.drops ?? 0)) response.end(body.subarray(from));
  else response.write(body.subarray(from, from + 1000), () => setTimeout(() => response.destroy(), 100));
});

beforeAll(async () => {
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${server.address().port}`;
});
beforeEach(() => {
  [requests, behaviour] = [[], {}];
});
afterAll(() => server.close());

test('a named set is downloaded once, with progress', async () => {
  const progress = [];
  const options = {
    mirror: origin,
    cache: path('cache'),
    onDownload: (_, received, total) => progress.push([received, total]),
  };
  for (const _ of [1, 2]) expect((await loadImages('dsprites', options)).images.count).toBe(30);
  expect([requests.length, progress.at(-1)]).toEqual([1, [body.length, body.length]]);
});

test('a dropped connection resumes, within a call and in the next', async () => {
  behaviour = { drops: 4 };
  await expect(ensureDownloaded(path('resumed'), { url: origin, md5 })).rejects.toThrow(
    /Run again to resume/,
  );
  await ensureDownloaded(path('resumed'), { url: origin, md5 });
  expect(requests).toEqual([undefined, 'bytes=1000-', 'bytes=2000-', 'bytes=3000-', 'bytes=4000-']);
  expect(readFileSync(path('resumed')).equals(body)).toBe(true);
});

test.each([
  ['ignores ranges', { ignoreRange: true }, 'v1'],
  ['has a new version', {}, 'v0'],
])('a server that %s starts the file again', async (name, how, version) => {
  behaviour = how;
  put(path(`${name}.partial`), 'stale');
  put(path(`${name}.partial.version`), version);
  await ensureDownloaded(path(name), { url: origin });
  expect(readFileSync(path(name)).equals(body)).toBe(true);
});

test('a wrong checksum discards the file', async () => {
  await expect(loadImages('mnist', { mirror: origin, cache: path('wrong') })).rejects.toThrow(
    /published checksum/,
  );
  expect(existsSync(path('wrong', 'mnist', 'train-images-idx3-ubyte.gz'))).toBe(false);
});

test('a failure says where to put the file, and a file put there is used', async () => {
  behaviour = { status: 503 };
  const [options, file] = [
    { mirror: origin, cache: path('offline'), split: 'test' },
    path('offline', 'mnist', 't10k-images-idx3-ubyte.gz'),
  ];
  await expect(loadImages('mnist', options)).rejects.toThrow(`put it at ${file}`);
  put(
    file,
    idx([2, 28, 28], (i) => i % 256),
  );
  put(
    file.replace('images-idx3', 'labels-idx1'),
    idx([2], (i) => i),
  );
  expect((await loadImages('mnist', options)).images.classes).toEqual(['0', '1']);
  expect(requests).toHaveLength(1);
});

test('downloads of one set at once share one request, and leave only the file', async () => {
  const load = () => loadImages('dsprites', { mirror: origin, cache: path('together') });
  expect((await Promise.all([load(), load(), load()])).map(({ images }) => images.count)).toEqual([
    30, 30, 30,
  ]);
  expect([requests.length, readdirSync(path('together', 'dsprites')).length]).toEqual([1, 1]);
});

test('an unknown option and an impossible count are refused', async () => {
  await expect(loadImages('sprites', { colours: 1 })).rejects.toThrow(/unknown option "colours"/);
  await expect(loadImages('sprites', { count: 1e12 })).rejects.toThrow(/count must be .* to 20,000,000/);
});
