// node lay-out.js FOLDER NPX: builds the workspace, and copies the command and all that it imports into FOLDER/node_modules.
// The versions are the lockfile's. Only a wheel for this platform gets compiled code.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { manifestOf, published, root } from '../../../tools/packaging/workspace.js';

const [staging, npx] = process.argv.slice(2);
const ADDON = `${process.platform}-${process.arch}.node`;

/** What Node never loads: types, maps, tests, manuals, and builds for browsers. */
const UNUSED = /\.(map|[cm]?ts|tsbuildinfo|md|html|min\.js)$|_test\.js$|^(tests?|docs|miniprogram|\.turbo)$/;
const isLicence = (name) => /licen[cs]e|notice|readme/i.test(name);
/** Node's build of each is one file, among thousands for bundlers. */
const OF_TENSORFLOW =
  /^(dist|dist\/[\w-]+\.node\.js|dist\/.*\.wasm|dist\/.*worker.*\.js|package\.json|README\.md)$/;

function build() {
  const pnpm = (...args) =>
    execFileSync(process.execPath, [npx, '--yes', manifestOf(root).packageManager, ...args], {
      cwd: root,
      stdio: 'inherit',
      env: { ...process.env, CI: 'true' },
    });
  if (!existsSync(join(root, 'node_modules'))) pnpm('install', '--frozen-lockfile', '--ignore-scripts');
  pnpm('build');
}

/** The folder that `name` has for the package in `from`, if it is installed. */
function folderOf(name, from) {
  const places = createRequire(join(from, 'package.json')).resolve.paths(`${name}/package.json`);
  const found = places
    .map((place) => join(place, name))
    .find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpathSync(found);
}

function copy(from, to, isPure) {
  const { name, files } = manifestOf(from);
  const isKept = (path) => {
    const [file, within] = [basename(path), relative(from, path).replaceAll('\\', '/')];
    if (within === '') return true;
    if (file === 'node_modules' || (isPure && file.startsWith(ADDON))) return false;
    if (published.includes(from) && ![...files, 'package.json'].includes(within.split('/')[0])) return false;
    if (name.startsWith('@tensorflow/')) return OF_TENSORFLOW.test(within);
    return (isLicence(file) && statSync(path).isFile()) || !UNUSED.test(file);
  };
  mkdirSync(dirname(to), { recursive: true });
  cpSync(from, to, { recursive: true, filter: isKept });
}

/** Of the optional packages, a platform's wheel takes sharp's compiled ones. Any wheel can build the native kernels. */
function needsOf(folder, isPure) {
  const { dependencies = {}, optionalDependencies = {} } = manifestOf(folder);
  const optional = Object.keys(optionalDependencies).filter(
    (name) => name === '@gsub/native' || (!isPure && /^@img\/sharp-(?!.*(wasm|musl))/.test(name)),
  );
  return [...Object.keys(dependencies), ...optional.filter((name) => folderOf(name, folder))].filter(
    (name) => !name.startsWith('@types/'),
  );
}

/** As npm does it: a package goes to the top, unless another version is there, and then below the one that needs it. */
function layOut(isPure) {
  const placed = new Map();
  const waiting = [{ source: join(root, 'apps', 'python'), homes: [staging] }];
  for (const { source, homes } of waiting) {
    for (const name of needsOf(source, isPure)) {
      const own = folderOf(name, source);
      const nearest = homes.map((home) => placed.get(join(home, 'node_modules', name))).find(Boolean);
      if (nearest === own) continue;
      const above = nearest ? homes : [staging];
      const target = join(above[0], 'node_modules', name);
      placed.set(target, own);
      copy(own, target, isPure);
      waiting.push({ source: own, homes: [target, ...above] });
    }
  }
}

build();
layOut(process.env.GSUB_WHEEL === 'pure' || !existsSync(join(root, 'packages', 'native', 'dist', ADDON)));
cpSync(join(root, 'LICENSE'), join(staging, 'LICENSE'));
