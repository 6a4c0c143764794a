// What must hold of an addon, however it was compiled. Each check throws where it does not.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { Random } from '@gsub/random';
import { loadKernels } from '../../wasm/dist/load.js';
import { loadAddon, nativeKernels } from '../dist/internal.js';
import { cases, outcomeOf, play } from './cases.js';

export async function wasmOutcomes(all) {
  const memory = new WebAssembly.Memory({ initial: 2 });
  const { kernelsIn, fused } = await loadKernels(true, false);
  assert(fused, 'The wasm kernels do not fuse here.');
  const kernels = kernelsIn(memory);
  return all.map((one) => play(one, kernels, memory));
}

const eachSet = (file, memory) =>
  loadAddon(file).instructionSets.map((name) => nativeKernels(loadAddon(file), name, memory));

/** As growth does, this detaches the buffer that it replaces. */
function replace(memory, buffer) {
  if (memory.buffer) structuredClone(memory.buffer, { transfer: [memory.buffer] });
  memory.buffer = buffer;
}

export const CHECKS = {
  async "every kernel gives wasm's bits, as the memory grows"(file) {
    const all = cases();
    const expected = await wasmOutcomes(all);
    const memory = new WebAssembly.Memory({ initial: 2 });
    for (const kernels of eachSet(file, memory)) {
      assert.deepEqual(
        new Set(all.flatMap(({ calls }) => calls.map(([name]) => name))),
        new Set(Object.keys(kernels).filter((name) => name !== 'runCalls')),
      );
      for (const [i, one] of all.entries()) {
        if (i % 50 === 0) memory.grow(1);
        assert.deepEqual(play(one, kernels, memory), expected[i], one.name);
      }
      const end = memory.buffer.byteLength;
      assert.throws(() => kernels.copyBlock(end, 0, 0, 0, 1, 1), /copyBlock: .*beyond the memory/);
      memory.grow(1);
      kernels.copyBlock(end, 0, 0, 0, 1, 1);
    }
  },

  'a list of calls does what its calls do, and a damaged list is refused'(file) {
    const memory = new WebAssembly.Memory({ initial: 3 });
    const at = 2 * 2 ** 16;
    for (const kernels of eachSet(file, memory)) {
      const names = Object.keys(kernels);
      const run = (words) => {
        new Float64Array(memory.buffer, at).set(words);
        kernels.runCalls(at, 8 * words.length);
      };
      for (const one of cases()) {
        const { bits } = play(one, kernels, memory);
        new Uint8Array(memory.buffer).set(one.bytes);
        run(one.calls.flatMap(([name, ...args]) => [names.indexOf(name), args.length, ...args]));
        assert.deepEqual(outcomeOf(one, memory.buffer, []).bits, bits, one.name);
      }
      const fill = names.indexOf('fill');
      for (const words of [
        [fill],
        [fill, 3, 0, 4],
        [fill, 14],
        [fill, 1, 0],
        [-1, 0],
        [names.indexOf('runCalls'), 2, at, 32],
      ])
        assert.throws(() => run(words), RangeError);
    }
  },

  'an array may end where the memory does, and no later'(file) {
    const memory = { buffer: null };
    for (const kernels of eachSet(file, memory)) {
      for (const one of cases()) {
        let refused = 0;
        for (let last = 0; last < one.arrays; last++) {
          const { bytes, calls } = one.endingWith(last);
          const playIn = (buffer) => {
            replace(memory, buffer);
            for (const [name, ...args] of calls) kernels[name](...args);
          };
          playIn(bytes.slice().buffer);
          try {
            playIn(bytes.slice(0, -4).buffer);
          } catch (error) {
            assert(error instanceof RangeError);
            refused++;
          }
        }
        // These cases give every array room to spare.
        assert(refused > 0 || one.name.startsWith('direct'), one.name);
      }
    }
  },

  'wild arguments and tables are refused, or stay within the memory'(file) {
    const random = new Random(0);
    const memory = { buffer: null };
    for (const kernels of eachSet(file, memory)) {
      let refused = 0;
      for (const { bytes, calls } of cases()) {
        for (let trial = 0; trial < 12; trial++) {
          const [name, ...args] = calls[random.integer(calls.length)];
          const place = random.integer(args.length);
          const wild = [
            bytes.length - random.integer(90),
            args[place] + 1 + random.integer(40),
            -4,
            0,
            0.5,
            2 ** 32,
            Number.NaN,
          ];
          replace(memory, bytes.slice().buffer);
          const words = new Int32Array(memory.buffer);
          const tables = [...words.keys()].filter((i) => words[i] > 0 && words[i] < 2 ** 16);
          if (trial % 3 === 0 && tables.length > 0)
            words[tables[random.integer(tables.length)]] = [bytes.length - 8, -1, 2 ** 31 - 1][
              random.integer(3)
            ];
          else args[place] = wild[random.integer(wild.length)];
          try {
            kernels[name](...args);
          } catch (error) {
            assert(error instanceof RangeError);
            refused++;
          }
        }
      }
      assert(refused > 1000);
    }
  },

  async 'threads do not disturb one another'(file) {
    const workers = [0, 1].map(
      () => new Worker(new URL(import.meta.url), { workerData: { checked: file ?? null }, execArgv: [] }),
    );
    assert.deepEqual(await Promise.all(workers.map((worker) => once(worker, 'exit'))), [[0], [0]]);
  },
};

if (!isMainThread && workerData?.checked !== undefined)
  await Object.values(CHECKS)[0](workerData.checked ?? undefined);
