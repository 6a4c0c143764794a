import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const named = process.env.GSUB_SHARED;
const folder = named ?? fileURLToPath(new URL('../../../shared', import.meta.url));

/** Gives nothing where there is no folder of test data, unless GSUB_SHARED promised one. */
export const loadGolden = async (name) =>
  named || existsSync(folder) ? readFileSync(join(folder, 'golden', name)) : undefined;
