import { joinRows } from '@gsub/support/internal';
import type { WeightsSearch } from './features/published.js';
import { DINOV2, downloadNote, sha256Of, weightsUrl } from './features/published.js';
import { reportsTo } from './options/common.js';

async function download(url: string, search: WeightsSearch): Promise<Uint8Array> {
  const response = await fetch(url, { signal: search.signal });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  let received = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value);
    received += part.value.length;
    reportsTo(search).onDownload?.(DINOV2.file, received, DINOV2.bytes);
  }
  const bytes = joinRows(Uint8Array, chunks);
  if ((await sha256Of(bytes)) === DINOV2.sha256) return bytes;
  throw new Error('it does not have its published checksum');
}

/** The browser's cache keeps them, where the page has one and it has room. */
export async function publishedWeights(search: WeightsSearch): Promise<Uint8Array> {
  const url = weightsUrl();
  const cache = await globalThis.caches?.open('gsub').catch(() => undefined);
  const kept = await cache?.match(url).then((response) => response?.arrayBuffer());
  if (kept && (await sha256Of(new Uint8Array(kept))) === DINOV2.sha256) return new Uint8Array(kept);
  if (!search.mayDownload)
    throw new Error(`The run needs the weights of ${DINOV2.name}. Pass the bytes of ${url} as \`weights\`.`);
  search.onNote?.(`${downloadNote(url)}.`);
  const bytes = await download(url, search).catch((cause: Error) => {
    search.signal?.throwIfAborted();
    throw new Error(`The download failed (${cause.message}). Pass the bytes of ${url} as \`weights\`.`, {
      cause,
    });
  });
  await cache?.put(url, new Response(bytes as Uint8Array<ArrayBuffer>)).catch(() => undefined);
  return bytes;
}
