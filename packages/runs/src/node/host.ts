import { createHash } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AnySet } from '@gsub/datasets/internal';
import { encodeGreyJpeg, generatorNames, loadFields, outputFormat } from '@gsub/datasets/node/internal';
import { range, UsageError } from '@gsub/support/internal';
import { writeChunks } from '@gsub/support/node/internal';
import type { Threads } from '@gsub/train';
import { fitRun, readConfig, readMetrics, readModel, workerThreads } from '@gsub/train/node';
import { wasmThreads } from '@gsub/wasm/node';
import type { Host } from '../host.js';
import type { Engine } from '../options/common.js';
import { measurers } from './measurers.js';
import { useTensorflow } from './tensorflow.js';
import { writeAverages, writeImageStream, writeSegments } from './write.js';
import { writeTable } from './write-table.js';

/** A hash of some of the images, which tells other data of the same size. */
function fingerprint(set: AnySet): string {
  const hash = createHash('sha256');
  const count = Math.min(set.count, 64);
  // In 8 bits, so that a last-bit difference between runtimes does not read as other data.
  for (const i of range(count)) {
    const image = set.image(Math.floor((i * set.count) / count));
    const bytes = new Uint8Array(image.length);
    for (let at = 0; at < image.length; at++) bytes[at] = Math.round(image[at] * 255);
    hash.update(bytes);
  }
  return hash.digest('hex').slice(0, 16);
}

function threads(engine: Engine, count?: number): Threads {
  const { backend } = engine;
  const isShared = backend === 'wasm' || backend === 'cpu';
  if (!isShared && (count ?? 1) > 1)
    throw new UsageError(
      `The ${backend} backend uses every core by itself. Pass \`threads: 1\`, or leave it out.`,
    );
  return workerThreads(
    count ?? (isShared ? wasmThreads().count : 1),
    new URL(`./thread.js?${encodeURIComponent(JSON.stringify(engine))}`, import.meta.url),
  );
}

export const host: Host = {
  threads,
  measurers,
  encodeJpeg: encodeGreyJpeg,
  useTensorflow,
  disk: {
    exists: existsSync,
    remove: (path) => rmSync(path, { recursive: true, force: true }),
    nameOf: (path) => basename(resolve(path)),
    join,
    loadImages: loadFields,
    isGenerator: (data) => generatorNames.includes(data) && !existsSync(data),
    fingerprint,
    readModel: (folder) => readModel(typeof folder === 'string' ? folder : fileURLToPath(folder)),
    readConfig,
    readLosses: readMetrics,
    fitRun,
    outputFormat,
    writeImages: writeImageStream,
    writeSegments,
    writeAverages,
    writeTable,
    writeText: (out, text) => writeChunks(out, [text]),
  },
};
