import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vitepress';

const own = (name: string): string =>
  fileURLToPath(new URL(`../src/worker/stand-ins/${name}.ts`, import.meta.url));

const STAND_INS: readonly [RegExp, string][] = [
  [/^node:zlib$/, own('zlib')],
  [/^node:stream$/, own('stream')],
  [/^node:buffer$/, own('buffer')],
  [
    /^node:path$/,
    createRequire(import.meta.url)
      .resolve('pathe')
      .replace(/\.cjs$/, '.mjs'),
  ],
  [/^(node:fs(\/promises)?|yauzl)$|\/(hdf5|npz)\.js$/, own('absent')],
  [/^\.\.?\/(pictures\/)?sharp\.js$/, own('sharp')],
];

/** Lets the command's readers run in the site's worker. */
export const standIns = (): Plugin => ({
  name: 'stand-ins',
  enforce: 'pre',
  resolveId: (source, importer = '') =>
    /packages.(datasets|fields).dist.node/.test(importer)
      ? STAND_INS.find(([name]) => name.test(source))?.[1]
      : undefined,
});
