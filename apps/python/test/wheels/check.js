// Installs each wheel in a clean environment, and uses it with no Node and no compiler on the path.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HOME, programsIn, SYSTEM_PYTHON } from '../../scripts/environment.js';

const folder = mkdtempSync(join(tmpdir(), 'gsub-wheels-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const programs = programsIn(join(folder, 'venv'));
const { PYTHONPATH: _, NODE_PATH: __, ...inherited } = process.env;
const run = (command, ...args) =>
  execFileSync(join(programs, command), args, {
    cwd: folder,
    encoding: 'utf8',
    env: { ...inherited, PATH: programs },
  });
const install = (...args) =>
  run('python', '-m', 'pip', 'install', '--quiet', '--no-compile', '--disable-pip-version-check', ...args);

const wheels = readdirSync(join(HOME, 'dist')).map((name) => join(HOME, 'dist', name));
const [pure, platform] = [true, false].map((isPure) =>
  wheels.find((path) => path.endsWith('-any.whl') === isPure),
);
assert.ok(pure && platform, 'apps/python/dist must have both wheels.');
execFileSync(SYSTEM_PYTHON, ['-m', 'venv', join(folder, 'venv')]);
cpSync(join(HOME, 'examples'), folder, { recursive: true });

install(pure, 'scanpy', 'nbclient', 'ipykernel');
assert.match(run('gsub', '--help'), /^Usage: gsub/);
run('jupyter-execute', '--inplace', 'plate.ipynb');
const outputs = JSON.stringify(
  JSON.parse(readFileSync(join(folder, 'plate.ipynb'))).cells.flatMap(({ outputs = [] }) => outputs),
);
for (const shown of ['image/png', 'widget-view', 'drug differs from DMSO'])
  assert.ok(outputs.includes(shown), `The notebook shows no "${shown}".`);
console.log('The notebook runs on the pure wheel.');

const use = () => JSON.parse(run('python', join(HOME, 'test', 'wheels', 'use.py')));
const byWasm = use();
install('--force-reinstall', '--no-deps', platform);
const byNative = use();
assert.deepEqual([byWasm.native, byNative.native], [false, true]);
assert.equal(byNative.digest, byWasm.digest);
console.log("The platform's wheel has native kernels, and gives the same bits.");
