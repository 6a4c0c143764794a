import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** A file in the tests' folder of public data, where that is at hand. */
export function sharedFile(name: string): string | undefined {
  const path = join(process.env.GSUB_SHARED ?? '../shared', 'data', name);
  if (!existsSync(path)) return undefined;
  return path;
}
