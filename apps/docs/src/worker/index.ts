// Every example computes here, in a worker of its own, so that the page never waits.

import { fetchModel, type SavedModel } from '@gsub/train';
import { expose, type ProxyMarked, proxy } from 'comlink';
import { atlas } from './atlas.js';
import { type BackendName, startBackend } from './backend.js';
import { markovCurves, metaFunCurves } from './curves.js';
import { fields } from './fields.js';
import { objects } from './objects.js';
import { strides } from './strides.js';
import { training } from './training.js';
import { whatWhere } from './what-where.js';

const JOBS = { atlas, fields, markovCurves, metaFunCurves, objects, strides, training, whatWhere };

export type Jobs = { [Name in keyof typeof JOBS]: Awaited<ReturnType<(typeof JOBS)[Name]>> };

export interface Opener {
  start(wanted: BackendName): Promise<BackendName>;
  /** Downloads the run folders at `urls`, and gives them to the job. */
  open(name: keyof Jobs, urls: string[], onProgress: (fraction: number) => void): Promise<ProxyMarked>;
}

expose({
  start: startBackend,
  async open(name, urls, onProgress) {
    const models: SavedModel[] = [];
    for (const [i, url] of urls.entries())
      models.push(await fetchModel(url, (fraction) => onProgress((i + fraction) / urls.length)));
    return proxy(await JOBS[name](models));
  },
} satisfies Opener);
