import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { sprites } from '@gsub/datasets';
import { explore, openRun } from '@gsub/runs';
import { publishedWeights } from '@gsub/runs/node/internal';
import { VisionTransformer } from '@gsub/transformer';
import * as tf from '@tensorflow/tfjs-core';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { expectSameBytes, use } from '../../../test/tensors.js';
import { MAY_DOWNLOAD } from '../../../test/transformer.js';

const path = temporaryPaths();
const SHA256 = 'ae1e99fcefd534ed978cdeb8326f08030c96e28b7a81ffcbc98a857c84d14be1';
const images = sprites({ count: 3, size: 16 });
let [requests, answer] = [[], (_, response) => response.end()];
const server = createServer((request, response) => {
  requests.push(`${request.url} ${request.headers.range ?? ''}`.trim());
  answer(request, response);
});

beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
afterEach(() => vi.unstubAllEnvs());
afterAll(() => server.close());

/** Makes the local server the hub, with an empty cache. */
function mirror(home, how) {
  [requests, answer] = [[], how];
  vi.stubEnv('HF_ENDPOINT', `http://127.0.0.1:${server.address().port}/`);
  vi.stubEnv('HF_HOME', path(home));
  for (const name of ['HF_HUB_CACHE', 'HF_HUB_OFFLINE']) vi.stubEnv(name, '');
}

const explored = (options) =>
  explore(images, { steps: 0, features: 'dinov2', channels: 0, threads: 1, ...options });
const filesIn = (home) =>
  readdirSync(path(home), { recursive: true }).filter((name) => name.includes('model.'));

test.each([
  ['is not there', (_, response) => response.writeHead(404).end(), /answered 404.*`weights`/],
  ['is corrupt', (_, response) => response.end('not the weights'), /published checksum.*`weights`/],
])('a download that %s leaves nothing, and names the other way', async (name, how, message) => {
  mirror(name, how);
  await expect(explored()).rejects.toThrow(message);
  expect([requests, filesIn(name)]).toEqual([['/facebook/dinov2-small/resolve/main/model.safetensors'], []]);
});

test('nothing is asked for when offline, or without the option', async () => {
  mirror('offline', (_, response) => response.end());
  await explore(images, { steps: 0 });
  vi.stubEnv('HF_HUB_OFFLINE', '1');
  await expect(explored()).rejects.toThrow(/HF_HUB_OFFLINE is set.*`weights`/);
  expect(requests).toEqual([]);
});

describe.skipIf(!MAY_DOWNLOAD)('the published weights, which need GSUB_DOWNLOAD=1', () => {
  let bytes = new Uint8Array();
  beforeAll(async () => {
    bytes = await publishedWeights({ mayDownload: true });
  }, 600_000);

  test.each([
    ['wasm', '224x224'],
    ['wasm', '42x70'],
    ['cpu', '42x70'],
  ])('on %s they give the tokens of transformers, at %s', async (backend, size) => {
    await use(backend);
    const [height, width] = size.split('x').map(Number);
    const waves = new Float32Array(3 * height * width).map(
      (_, i) => 0.5 + 0.5 * Math.sin(0.001 * i + (i % 3) + 0.1 * Math.floor(i / (3 * width))),
    );
    const model = new VisionTransformer(bytes);
    const tokens = tf.tidy(() => model.tokens(tf.tensor(waves, [1, height, width, 3])).dataSync());
    model.dispose();
    const recorded = JSON.parse(
      readFileSync(new URL('fixtures/dinov2-tokens.json', import.meta.url), 'utf8'),
    )[size];
    expect(Math.max(...recorded.map((value, i) => Math.abs(value - tokens[97 * i])))).toBeLessThan(1e-4);
  });

  test('in int8 a silhouette, whose activations have huge outliers, stays near its token in float32', async () => {
    await use('wasm');
    const ellipse = new Float32Array(3 * 168 * 168).map((_, i) =>
      Number((Math.floor(i / 504) - 84) ** 2 / 4 + ((Math.floor(i / 3) % 168) - 84) ** 2 < 600),
    );
    const [exact, quick] = ['float32', 'int8'].map((precision) => {
      const model = new VisionTransformer(bytes, { precision });
      const token = tf.tidy(() => model.classTokens(tf.tensor(ellipse, [1, 168, 168, 3])).dataSync());
      model.dispose();
      return token;
    });
    expect(Math.hypot(...quick.map((value, i) => value - exact[i])) / Math.hypot(...exact)).toBeLessThan(0.2);
  });

  test('a download is announced, resumes, is cached and recorded, and a damaged copy is never used', async () => {
    await use('wasm');
    mirror('home', ({ headers }, response) => {
      const from = Number(/\d+/.exec(headers.range ?? '0')[0]);
      response.writeHead(from ? 206 : 200, {
        'content-length': bytes.length - from,
        ...(from && { 'content-range': `bytes ${from}-${bytes.length - 1}/${bytes.length}` }),
      });
      if (from) response.end(bytes.subarray(from));
      else response.write(bytes.subarray(0, 1000), () => setTimeout(() => response.destroy(), 100));
    });
    const [notes, stages] = [[], new Set()];
    const found = await explored({
      onNote: (note) => notes.push(note),
      onProgress: ({ stage }) => stages.add(stage),
    });
    expect(notes.join()).toMatch(/facebook\/dinov2-small \(88 MB.*Apache-2\.0\) from http:\/\/127\.0\.0\.1/);
    expect([stages.has('downloading'), found.files.config.includes(SHA256)]).toEqual([true, true]);
    const encoded = async () => (await (await openRun(found.files)).encode(images)).embedding;
    expectSameBytes(await encoded(), found.embedding);
    expect(requests.map((request) => request.split(' ')[1])).toEqual([undefined, 'bytes=1000-']);

    const damaged = Buffer.from(bytes).fill(7, 50_000_000, 50_000_001);
    writeFileSync(path('home', 'gsub', 'dinov2-small', 'model.safetensors'), damaged);
    await expect(encoded()).rejects.toThrow(/only exploring with .* downloads them/);
    expect([requests.length, filesIn('home')]).toEqual([2, []]);
    await expect(explored({ weights: damaged })).rejects.toThrow('a damaged or changed copy');

    const blobs = path('home', 'hub', 'models--facebook--dinov2-small', 'blobs');
    mkdirSync(blobs, { recursive: true });
    writeFileSync(`${blobs}/${SHA256}`, bytes);
    expectSameBytes(await encoded(), found.embedding);
  });
});
