// The Python that checks and builds the package: the one in GSUB_PYTHON, or else apps/python/.venv, which running this file makes.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const HOME = fileURLToPath(new URL('..', import.meta.url));
export const SYSTEM_PYTHON = process.platform === 'win32' ? 'python' : 'python3';
export const programsIn = (venv) => join(venv, process.platform === 'win32' ? 'Scripts' : 'bin');

const VENV = join(HOME, '.venv');
const [WANTED, INSTALLED] = [join(HOME, 'test', 'requirements.txt'), join(VENV, 'requirements.txt')];
const OWN = join(programsIn(VENV), 'python');

/** Undefined where there is none. */
export function checkingPython() {
  const isCurrent = existsSync(INSTALLED) && readFileSync(INSTALLED).equals(readFileSync(WANTED));
  return process.env.GSUB_PYTHON ?? (isCurrent ? OWN : undefined);
}

function makeEnvironment() {
  const succeeds = (command, ...args) => spawnSync(command, args, { stdio: 'inherit' }).status === 0;
  if (
    !succeeds(SYSTEM_PYTHON, '-c', 'import sys; sys.exit(sys.version_info < (3, 11))') ||
    !succeeds(SYSTEM_PYTHON, '-m', 'venv', VENV)
  )
    return console.warn(
      "The Python package's tests will be skipped: they need Python 3.11 or later, with venv.",
    );
  console.error(`Installing the Python package's test tools in ${VENV}…`);
  if (
    !succeeds(OWN, '-m', 'pip', 'install', '--quiet', '--disable-pip-version-check', '--requirement', WANTED)
  )
    process.exit(1);
  writeFileSync(INSTALLED, readFileSync(WANTED));
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !checkingPython()) makeEnvironment();
