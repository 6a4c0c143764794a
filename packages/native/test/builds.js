// `pnpm test:native`: the kernels under AddressSanitizer, and in the forms that this processor cannot run.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadAddon } from '../dist/internal.js';
import { compile, INSTRUCTION_SETS } from '../scripts/compile.js';
import { cases, outcomeOf } from './cases.js';
import { CHECKS, wasmOutcomes } from './checks.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const has = (program) => spawnSync(program, ['--version']).status === 0;

async function sanitised(folder) {
  const file = join(folder, 'sanitised.node');
  await compile(file, { flags: ['-O1', '-fsanitize=address'] });
  const runtime = execFileSync(process.env.CXX || 'c++', ['-print-file-name=libasan.so'], {
    encoding: 'utf8',
  }).trim();
  // V8 catches wasm's faults itself, and frees nothing as it exits.
  const env = { ...process.env, LD_PRELOAD: runtime, ASAN_OPTIONS: 'detect_leaks=0:handle_segv=0' };
  execFileSync(process.execPath, [here('builds.js'), file], { env, stdio: 'inherit' });
}

async function replayed(folder, title, played, options, ...runner) {
  const program = join(folder, played);
  await compile(program, {
    ...options,
    flags: [`-DPLAYED=${played}`],
    main: here('replay.cpp'),
    link: ['-static'],
  });
  const all = cases();
  const doubles = (values, length) =>
    Buffer.from(Float64Array.from({ length }, (_, i) => Number(values[i])).buffer);
  const input = all.flatMap(({ bytes, calls }) => [
    doubles([bytes.length, calls.length], 2),
    bytes,
    ...calls.flatMap(([name, ...args]) => [Buffer.from(name.padEnd(32, '\0')), doubles(args, 13)]),
  ]);
  const [command, ...args] = [...runner, program];
  let output = execFileSync(command, args, { input: Buffer.concat(input), maxBuffer: 2 ** 28 });
  const take = (length) => {
    const { buffer } = Uint8Array.from(output.subarray(0, length));
    output = output.subarray(length);
    return buffer;
  };
  for (const [i, expected] of (await wasmOutcomes(all)).entries()) {
    const returned = [...new Float64Array(take(8 * all[i].calls.length))];
    assert.deepEqual(outcomeOf(all[i], take(all[i].bytes.length), returned), expected, all[i].name);
  }
  console.log(`${title}: ${all.length} cases give wasm's bits.`);
}

if (process.argv[2]) {
  for (const [name, check] of Object.entries(CHECKS)) {
    await check(process.argv[2]);
    console.log(
      `Under AddressSanitizer, on ${loadAddon(process.argv[2]).instructionSets.join(' and ')}: ${name}.`,
    );
  }
} else {
  const folder = mkdtempSync(join(tmpdir(), 'gsub-builds-'));
  try {
    const { instructionSets } = loadAddon();
    await sanitised(folder);
    if (process.arch === 'x64' && !instructionSets.includes('avx512'))
      await replayed(folder, "AVX-512's tiles and lanes, on AVX2's instructions", 'avx2', {
        sets: { avx2: [...INSTRUCTION_SETS.x64.avx2, '-DLANES=16', '-O1'] },
      });
    if (has('aarch64-linux-gnu-g++') && has('qemu-aarch64'))
      await replayed(
        folder,
        'NEON under qemu',
        'neon',
        { compiler: 'aarch64-linux-gnu-g++', sets: INSTRUCTION_SETS.arm64 },
        'qemu-aarch64',
      );
    else if (process.arch !== 'arm64')
      console.log('NEON was not run. It needs g++-aarch64-linux-gnu and qemu-user.');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
