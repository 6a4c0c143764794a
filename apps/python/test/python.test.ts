import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { checkingPython, HOME } from '../scripts/environment.js';
import { FILE, flagsModule } from '../scripts/write-flags.js';

const python = checkingPython();

test("Python's keywords are the command's flags: run scripts/write-flags.js", () => {
  expect(readFileSync(FILE, 'utf8')).toBe(flagsModule());
});

test("the package has the command's version", () => {
  const { version } = JSON.parse(readFileSync(join(HOME, '../cli/package.json'), 'utf8'));
  expect(readFileSync(join(HOME, 'src/gsub/__init__.py'), 'utf8')).toContain(`__version__ = "${version}"`);
});

test.skipIf(!python).each(['ruff check ../..', 'ruff format --check ../..', 'mypy', 'pytest -q'])(
  '%s',
  async (line) => {
    const failure = await promisify(execFile)(python, ['-m', ...line.split(' ')], { cwd: HOME }).then(
      () => undefined,
      ({ stdout, stderr }) => stdout + stderr,
    );
    expect(failure).toBeUndefined();
  },
  600_000,
);
