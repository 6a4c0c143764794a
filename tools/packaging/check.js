// Checks the packages as their users get them: packed, and installed into empty projects.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { chromiumOptions } from '../../test/chromium.js';
import { manifestOf, pnpm, published, root, run } from './workspace.js';

const here = fileURLToPath(new URL('.', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'gsub-packages-'));
const tool = (name, ...args) => run(here, join(here, 'node_modules', '.bin', name), ...args);

function project(name, ...packages) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return folder;
}

function packAll() {
  pnpm(
    root,
    ...published.flatMap((folder) => ['--filter', manifestOf(folder).name]),
    'pack',
    '--pack-destination',
    scratch,
  );
  const tarballs = readdirSync(scratch).map((name) => join(scratch, name));
  assert.equal(tarballs.length, published.length);
  for (const tarball of tarballs) {
    tool('publint', 'run', '--strict', tarball);
    // The command is a program, and exports no types.
    if (!tarball.includes('gsub-cli')) tool('attw', '--profile', 'esm-only', tarball);
  }
  console.log(`${tarballs.length} packages pass publint and arethetypeswrong`);
  return tarballs;
}

async function groupsAlone(tarball) {
  const folder = project('groups', tarball);
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => name[0] !== '.'),
    ['@gsub'],
  );
  writeFileSync(
    join(folder, 'all.js'),
    "import * as groups from '@gsub/groups'; console.log(groups.p4m([64, 64]).order); globalThis.groups = groups;",
  );
  assert.match(run(folder, 'node', 'all.js'), /32768/);
  const { output } = await build({
    root: folder,
    logLevel: 'error',
    build: { write: false, rollupOptions: { input: join(folder, 'all.js') } },
  });
  const bytes = gzipSync(output[0].code).length;
  assert.ok(bytes < 10_000, `@gsub/groups is ${bytes} bytes`);
  console.log(`@gsub/groups installs alone: ${bytes} bytes minified and gzipped`);
}

async function inBrowser(folder) {
  const headers = {
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Embedder-Policy': 'require-corp',
  };
  await build({ root: folder, logLevel: 'error' });
  const browser = await chromium.launch(chromiumOptions());
  const server = await preview({
    root: folder,
    logLevel: 'error',
    preview: { host: '127.0.0.1', port: 0, headers },
  });
  try {
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    return await page.evaluate(() => window.result);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

/** By its path, since npx would fall back on this clone's own command. */
const commandIn =
  (folder) =>
  (...args) =>
    JSON.parse(run(folder, join(folder, 'node_modules', '.bin', 'gsub'), ...args, '--json'));

function trainsWithCommand(folder) {
  const gsub = commandIn(folder);
  gsub('data', 'sprites', '--count', '4', '--size', '16', '--out', 'pngs');
  assert.equal(gsub('train', 'pngs', '--out', 'run', '--steps', '3', '--threads', '2').finished, true);
}

async function allTogether(tarballs) {
  const folder = project('all', ...tarballs);
  cpSync(join(here, 'project'), folder, { recursive: true });
  const underNode = JSON.parse(run(folder, 'node', 'node.js'));
  const throughVite = await inBrowser(folder);
  assert.ok(
    throughVite.every((code) => underNode.every((value, i) => Math.abs(value - code[i]) < 1e-4)),
    'Node and the browser give one code, from a URL and from files',
  );
  trainsWithCommand(folder);
  console.log('The tarballs work under Node, as a command, and through Vite in Chromium');
}

/** Installs the last commit, not the working tree. */
function fromGit() {
  const needed = published
    .flatMap((folder) => Object.keys(manifestOf(folder).dependencies ?? {}))
    .filter((name) => !name.startsWith('@gsub/'));
  assert.deepEqual(
    Object.keys(manifestOf(root).dependencies).sort(),
    [...new Set(needed)].sort(),
    "The root lists the packages' dependencies",
  );
  const commit = run(root, 'git', 'rev-parse', 'HEAD').trim();
  const folder = project('git', `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${commit}`);
  trainsWithCommand(folder);
  cpSync(join(here, 'project', 'library.ts'), join(folder, 'library.ts'));
  const types = ['--typeRoots', join(root, 'node_modules', '@types'), '--types', 'node'];
  run(
    folder,
    join(root, 'node_modules', '.bin', 'tsc'),
    'library.ts',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    ...types,
  );
  const codes = run(folder, 'node', 'library.js');
  commandIn(folder)('train', 'pngs', '--out', 'by-command', '--steps', '20');
  commandIn(folder)('encode', 'by-command', 'pngs', '--out', 'codes.csv');
  const rows = readFileSync(join(folder, 'codes.csv'), 'utf8').trim().split('\n').slice(1);
  assert.deepEqual(
    JSON.parse(codes),
    rows.flatMap((row) => row.split(',').slice(-32).map(Math.fround)),
  );
  console.log("npm installs a working gsub from git, whose library has types and gives the command's codes");
}

try {
  const tarballs = packAll();
  await groupsAlone(tarballs.find((tarball) => tarball.includes('gsub-groups')));
  await allTogether(tarballs);
  fromGit();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
