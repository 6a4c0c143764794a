import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import headers from 'node-api-headers';

export const SOURCES = fileURLToPath(new URL('../cpp', import.meta.url));

/** For each architecture, the flags of each of its instruction sets. kernels.cpp is compiled once for each. */
export const INSTRUCTION_SETS = {
  x64: { avx2: ['-mavx2', '-mfma'], avx512: ['-mavx512f', '-mavx512vl', '-mavx512dq', '-mfma'] },
  arm64: { neon: [] },
};

// A product and a sum are fused only where the source says so, as in the wasm kernels.
const COMMON = [
  '-std=c++17',
  '-O2',
  '-ffp-contract=off',
  '-fno-math-errno',
  '-fno-strict-aliasing',
  '-fPIC',
  '-fvisibility=hidden',
  '-Wno-psabi',
];
const AS_ADDON = process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];

/** Links the kernels with `main`, which is by default the addon. */
export async function compile(out, options = {}) {
  const {
    compiler = process.env.CXX || 'c++',
    sets = INSTRUCTION_SETS[process.arch],
    flags = [],
    main = join(SOURCES, 'addon.cpp'),
    link = AS_ADDON,
  } = options;
  const run = (...args) => promisify(execFile)(compiler, [...COMMON, ...flags, ...args]);
  const folder = mkdtempSync(join(tmpdir(), 'gsub-native-'));
  try {
    const parts = Object.entries(sets).map(async ([name, own]) => {
      const object = join(folder, `${name}.o`);
      await run(...own, `-DINSTRUCTION_SET=${name}`, '-c', join(SOURCES, 'kernels.cpp'), '-o', object);
      return object;
    });
    await run(
      `-I${headers.include_dir}`,
      `-I${SOURCES}`,
      main,
      ...(await Promise.all(parts)),
      ...link,
      '-o',
      out,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
