import type { Content } from '../../content.js';
import { LocalData } from '../../data/local-data.js';
import { holdingsOf } from '../../data/unpack.js';
import type { JpegDecoder } from '../../tiles/sheet-reader.js';
import { BrowserKeeper, takeOver } from './browser-keeper.js';

const decodeJpeg: JpegDecoder = async (jpeg) => {
  const bitmap = await createImageBitmap(new Blob([jpeg as Uint8Array<ArrayBuffer>], { type: 'image/jpeg' }));
  const { width, height } = bitmap;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const bytes = new Uint8Array(width * height);
  for (let i = 0; i < bytes.length; i++) bytes[i] = data[4 * i];
  return { bytes, width };
};

/** Undefined in a sandbox, or where the reader has turned it off. */
export function storageNamed(name: 'localStorage' | 'sessionStorage'): Storage | undefined {
  try {
    return window[name] ?? undefined;
  } catch {
    return undefined;
  }
}

export interface Embedded {
  readonly data: LocalData;
  readonly keeper: BrowserKeeper;
  readonly rows?: Int32Array;
}

/** Answers from the page's own content. */
export async function embeddedData(content: Content): Promise<Embedded> {
  const [holdings, store] = [holdingsOf(content, decodeJpeg), storageNamed('localStorage')];
  const keeper = new BrowserKeeper(content.title, store);
  const data = new LocalData(holdings, keeper);
  if (store) await takeOver(data, keeper, store, { id: content.id, rows: holdings.rows });
  addEventListener('storage', ({ key }) => {
    const entry = keeper.entryAt(key ?? '');
    if (entry) data.book.take(entry, 'another tab');
  });
  return { data, keeper, rows: holdings.rows };
}
