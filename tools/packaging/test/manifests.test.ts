import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const folders = ['.', 'apps/cli', ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`)];
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

test.each(folders)(
  '%s admits no Node without zlib.crc32, pins its siblings, and has portable scripts',
  (folder) => {
    const { engines, dependencies = {}, scripts } = manifestOf(folder);
    expect(engines.node).toBe('>=20.19 <21 || >=22.3');
    // Packing turns this into the exact version, which /internal needs.
    for (const [name, version] of Object.entries(dependencies))
      if (name.startsWith('@gsub/')) expect(version, name).toBe('workspace:*');
    for (const script of Object.values(scripts)) expect(script).not.toMatch(/\b[A-Z_]+=|\$\w|\b(rm|cp) /);
  },
);

test('no message of a library names a flag', () => {
  const found = execFileSync('git', ['grep', '-nE', ' --[a-z]', '--', 'packages/*/src/*'], { cwd: root });
  const lines = String(found).trim().split('\n');
  // Commands for the user to run, style sheets and comments.
  expect(lines.filter((line) => !/pnpm add|:root|\.css:|:\s+(\/\*\*|\*|\/\/) /.test(line))).toEqual([]);
});
