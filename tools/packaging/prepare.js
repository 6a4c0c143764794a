// Runs when npm installs this repository from git. npm takes only the root package and knows nothing of the
// workspace, so this builds it with pnpm and lays the packages out under dist/, where they find one another.
// Their outside dependencies are the root's own, which check.js holds in step.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { manifestOf, pnpm, published, root } from './workspace.js';

/** `gsub` is `@gsub/runs`, and `gsub/train/node` is `@gsub/train/node`. */
function writeEntries(dist) {
  const names = published.flatMap((folder) => {
    const { name, exports = {} } = manifestOf(folder);
    return Object.keys(exports).flatMap((subpath) =>
      subpath.endsWith('internal') ? [] : name + subpath.slice(1),
    );
  });
  for (const [entry, name] of [
    ['index', '@gsub/runs'],
    ...names.map((name) => [name.replace('@gsub/', ''), name]),
  ]) {
    const stem = join(dist, 'entries', entry);
    mkdirSync(dirname(stem), { recursive: true });
    for (const extension of ['.js', '.d.ts']) writeFileSync(stem + extension, `export * from '${name}';\n`);
  }
}

// Not by the user agent, which npm inherits from a pnpm that started it.
if (!basename(process.env.npm_execpath ?? '').includes('pnpm')) {
  pnpm(root, 'install', '--frozen-lockfile', '--ignore-scripts');
  pnpm(root, 'build');
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const folder of published) {
    const { name, files } = manifestOf(folder);
    for (const file of [...files, 'package.json'])
      cpSync(join(folder, file), join(dist, 'node_modules', name, file), { recursive: true });
  }
  writeEntries(dist);
  writeFileSync(join(dist, 'gsub.js'), "#!/usr/bin/env node\nimport '@gsub/cli/bin/gsub.js';\n", {
    mode: 0o755,
  });
}
