import { existsSync, readdirSync, readFileSync, realpathSync, rmdirSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readArray } from '@gsub/datasets/node';
import {
  arrayNames,
  encodeGreyJpeg,
  encodeLabelTiff,
  fileNamer,
  generatorNames,
  loadFields,
  openFields,
  outputFormat,
} from '@gsub/datasets/node/internal';
import { UsageError } from '@gsub/support/internal';
import { type Lock, withLockedFolder, writeChunks } from '@gsub/support/node/internal';
import type { Checkpoint, Threads } from '@gsub/train';
import { CONFIG_FILE, MODEL_FILE } from '@gsub/train/internal';
import { readConfig, readMetrics, readModel, workerThreads } from '@gsub/train/node';
import { fitInFolder, readCheckpoint, resumedFolder } from '@gsub/train/node/internal';
import { wasmThreads } from '@gsub/wasm/node';
import type { Disk, Host } from '../host.js';
import type { Engine } from '../options/common.js';
import { checksum, fingerprint, fingerprintOfAll, hash } from './fingerprints.js';
import { measurers } from './measurers.js';
import { outputsIn, removeEmptyParts } from './run-files.js';
import { writeSource } from './source.js';
import { FolderStore, filesOfExplored, readStage } from './store.js';
import { useTensorflow } from './tensorflow.js';
import { writeThumbnails } from './thumbnails.js';
import { publishedWeights, readWeights } from './weights.js';
import { writeAverages, writeImageStream, writeSegments } from './write.js';
import { writeColumnList, writeTable } from './write-table.js';

async function withLock<T>(folder: string, work: (lock: Lock) => Promise<T>): Promise<T> {
  const isNew = !existsSync(folder);
  try {
    return await withLockedFolder(folder, work);
  } finally {
    if (isNew && existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
  }
}

const readArrays: Disk['readArrays'] = async (file, names) => {
  if (!existsSync(file)) return undefined;
  const present = await arrayNames(file);
  const arrays: Record<string, ArrayLike<unknown>> = {};
  for (const name of names) if (present.includes(name)) arrays[name] = (await readArray(file, name)).values;
  return arrays;
};

const fitRun: Disk['fitRun'] = async (folder, lock, model, examples, options) => {
  const done = await fitInFolder(folder, lock, model, examples, options, () => filesOfExplored(folder));
  if (options.existing !== 'refuse') removeEmptyParts(folder);
  return done;
};

const realPath = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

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
  publishedWeights,
  encodeJpeg: encodeGreyJpeg,
  useTensorflow,
  disk: {
    exists: existsSync,
    isSamePlace: (a, b) => realPath(a) === realPath(b),
    nameOf: (path) => basename(resolve(path)),
    resolve,
    join,
    loadImages: loadFields,
    openFields,
    labelWriter(out) {
      const fileOf = fileNamer('.tif');
      return (name, labels) => writeChunks(join(out, fileOf(name)), encodeLabelTiff(labels));
    },
    isGenerator: (data) => generatorNames.includes(data) && !existsSync(data),
    isGenerated: (data) => ['cells', ...generatorNames].includes(data) && !existsSync(data),
    fingerprint,
    fingerprintOfAll,
    hash,
    checksum,
    hashOfFile: (path) => hash(readFileSync(path)),
    readModel: (folder) => readModel(typeof folder === 'string' ? folder : fileURLToPath(folder)),
    readModelFiles: (folder) => ({
      config: readFileSync(join(folder, CONFIG_FILE), 'utf8'),
      weights: readFileSync(join(folder, MODEL_FILE)),
    }),
    readConfig,
    readWeights,
    readMetrics,
    readCheckpoint: (folder) => readCheckpoint(folder) as Checkpoint,
    readStage,
    readArrays,
    resumedFolder,
    outputsIn,
    withLock,
    openStore: (folder, lock) => new FolderStore(folder, lock),
    fitRun,
    outputFormat,
    writeImages: writeImageStream,
    writeSegments,
    writeAverages,
    writeTable,
    writeColumnList,
    writeSource,
    writeThumbnails,
    compare: async (run, options) => (await import('./results/compare.js')).compareRun(run, options),
    exportRun: async (run, options) => (await import('./results/export.js')).exportTo(run, options),
    writeFile: (out, contents) => writeChunks(out, [contents]),
  },
};
