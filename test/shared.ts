import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const named = process.env.GSUB_SHARED;
const folder = named ?? fileURLToPath(new URL('../../shared', import.meta.url));

/** The path of a file of public test data. Skips the test where there is none, unless GSUB_SHARED promised it. */
export function shared(context, path) {
  if (!named && !existsSync(folder))
    context.skip(`needs ${path}: set GSUB_SHARED to the folder of test data`);
  if (!existsSync(join(folder, path))) throw new Error(`${path} is missing from ${folder}.`);
  return join(folder, path);
}
