import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

/** Returns a function that gives paths in a folder which is removed after the file's tests. */
export function temporaryPaths() {
  const root = mkdtempSync(join(tmpdir(), 'gsub-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (...names) => join(root, ...names);
}
