import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Where the benchmarks keep the releases that they build. */
export const RELEASES_FOLDER = 'runs/releases';

/** Builds a commit of this repository in `folder`, unless it is there. Gives the URL of its @gsub/runs. */
export function earlierRelease(commit: string, folder: string): string {
  const home = resolve(folder, commit);
  const library = join(home, 'packages/runs/dist/index.js');
  const run = (cwd: string, command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  if (!existsSync(library)) {
    console.error(`Building ${commit} in ${home}…`);
    rmSync(home, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    run(
      folder,
      'git',
      'clone',
      '--quiet',
      '--no-checkout',
      fileURLToPath(new URL('../../../../..', import.meta.url)),
      home,
    );
    run(home, 'git', 'checkout', '--quiet', commit);
    for (const step of [['install', '--frozen-lockfile'], ['build']])
      run(home, 'npx', '--yes', 'pnpm@10.34.9', ...step);
  }
  return pathToFileURL(library).href;
}
