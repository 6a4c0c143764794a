import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** A file in the tests' folder of public data, where that is at hand. */
export function sharedFile(name: string): string | undefined {
  const path = join(process.env.GSUB_SHARED ?? '../shared', 'data', name);
  if (!existsSync(path)) return undefined;
  return path;
}

export function neededFile(name: string): string {
  const path = sharedFile(name);
  if (path) return path;
  throw new Error(`This experiment needs data/${name}. Set GSUB_SHARED to the folder of public data.`);
}
