import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ensureDownloaded, gsubCache } from '@gsub/datasets/node/internal';
import type { WeightsSearch } from '../features/published.js';
import { DINOV2, downloadNote, sha256Of, WEIGHTS_ADVICE, weightsUrl } from '../features/published.js';
import { reportsTo } from '../options/common.js';

export function readWeights(path: string): Uint8Array {
  const file = existsSync(path) && statSync(path).isDirectory() ? join(path, DINOV2.file) : path;
  if (existsSync(file)) return readFileSync(file);
  throw new Error(`There is no ${file}. ${WEIGHTS_ADVICE}`);
}

/** Where Hugging Face's own tools would have put the file, and where we do. */
function cachedPaths(): [theirs: string, ours: string] {
  const { env } = process;
  const home = env.HF_HOME || join(env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'huggingface');
  return [
    join(
      env.HF_HUB_CACHE || join(home, 'hub'),
      `models--${DINOV2.name.replace('/', '--')}`,
      'blobs',
      DINOV2.sha256,
    ),
    join(env.HF_HOME ? join(home, 'gsub') : gsubCache(), 'dinov2-small', DINOV2.file),
  ];
}

export async function publishedWeights(search: WeightsSearch): Promise<Uint8Array> {
  const { mayDownload, onNote, signal } = search;
  const [theirs, ours] = cachedPaths();
  for (const path of [ours, theirs].filter((own) => existsSync(own))) {
    const bytes = readFileSync(path);
    if ((await sha256Of(bytes)) === DINOV2.sha256) return bytes;
    if (path === ours) rmSync(path, { force: true });
    onNote?.(`${path} is damaged, and was ${path === ours ? 'removed' : 'passed over'}.`);
  }
  if (!mayDownload)
    throw new Error(
      `The run needs the weights of ${DINOV2.name}, and only exploring with \`features: 'dinov2'\` downloads them. ${WEIGHTS_ADVICE}`,
    );
  if (/^(1|on|yes|true)$/i.test(process.env.HF_HUB_OFFLINE ?? ''))
    throw new Error(
      `The weights of ${DINOV2.name} are not in the cache, and HF_HUB_OFFLINE is set. ${WEIGHTS_ADVICE}`,
    );
  const url = weightsUrl(process.env.HF_ENDPOINT || undefined);
  onNote?.(`${downloadNote(url)} to ${ours}.`);
  await ensureDownloaded(
    ours,
    { url, sha256: DINOV2.sha256, advice: WEIGHTS_ADVICE },
    reportsTo(search).onDownload,
    signal,
  );
  return readFileSync(ours);
}
