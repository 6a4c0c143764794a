// Builds the addon, unless one for this system and these sources is here already. It never fails an install.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, INSTRUCTION_SETS, SOURCES } from './compile.js';

const addon = fileURLToPath(new URL(`../dist/${process.platform}-${process.arch}.node`, import.meta.url));
const inputs = [
  ...readdirSync(SOURCES)
    .sort()
    .map((name) => join(SOURCES, name)),
  new URL('./compile.js', import.meta.url),
];
const hash = inputs.reduce((sum, file) => sum.update(readFileSync(file)), createHash('sha256')).digest('hex');

/** One that was built against another C library does not load. */
function isCurrent() {
  try {
    return readFileSync(`${addon}.sha256`, 'utf8') === hash && Boolean(createRequire(import.meta.url)(addon));
  } catch {
    return false;
  }
}

if (!isCurrent()) {
  try {
    if (!INSTRUCTION_SETS[process.arch] || process.platform === 'win32')
      throw new Error('there are none for this system');
    mkdirSync(dirname(addon), { recursive: true });
    await compile(`${addon}.${process.pid}`);
    renameSync(`${addon}.${process.pid}`, addon);
    writeFileSync(`${addon}.sha256`, hash);
  } catch (error) {
    if (existsSync(addon)) rmSync(addon);
    console.warn(
      `gsub will use its wasm kernels, since the native ones were not built: ${error.code === 'ENOENT' ? 'there is no C++ compiler' : error.message}`,
    );
  }
}
