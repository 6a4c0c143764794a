// Builds apps/python/dist: a wheel for any platform, and one with this platform's native kernels.
import { execFileSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { checkingPython, HOME } from './environment.js';

const [python, dist] = [checkingPython(), join(HOME, 'dist')];
if (!python) throw new Error('The wheels need Python 3.11 or later.');
rmSync(dist, { recursive: true, force: true });
for (const kind of ['pure', 'platform'])
  execFileSync(python, ['-m', 'hatchling', 'build', '--target', 'wheel'], {
    cwd: HOME,
    stdio: 'inherit',
    env: { ...process.env, GSUB_WHEEL: kind },
  });
if (readdirSync(dist).length < 2)
  console.warn("There is no platform's wheel, since the native kernels were not built.");
