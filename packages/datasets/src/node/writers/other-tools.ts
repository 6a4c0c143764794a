// These writers' libraries take a while to load, and few calls need them.
import type { AnnData, FlatColumn } from './flat-columns.js';

export const writeH5ad = async (path: string, data: AnnData): Promise<void> =>
  (await import('./h5ad.js')).write(path, data);

export const writeParquet = async (path: string, columns: readonly FlatColumn[]): Promise<void> =>
  (await import('./parquet.js')).write(path, columns);
