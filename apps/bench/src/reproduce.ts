import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { useWasm } from '@gsub/wasm';
import { classifiers } from './experiments/classifiers.js';
import { exactness } from './experiments/exactness.js';
import type { Experiment } from './experiments/experiment.js';

const EXPERIMENTS: Record<string, Experiment> = { classifiers, exactness };
const USAGE = `Usage: pnpm reproduce ${Object.keys(EXPERIMENTS).join('|')} [--steps N] [--seed N] [--out FOLDER] [--dsprites FILE] [--json]`;

function parse() {
  try {
    const text = { type: 'string' } as const;
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { steps: text, seed: text, out: text, dsprites: text, json: { type: 'boolean' } },
    });
    const [name] = positionals;
    if (
      positionals.length === 1 &&
      Object.hasOwn(EXPERIMENTS, name) &&
      [values.steps, values.seed].every((value) => /^\d+$/.test(value ?? '0'))
    ) {
      const { out = join('runs', name), steps, seed = 0, dsprites = 'dsprites', json } = values;
      return {
        name,
        json,
        settings: {
          out,
          dsprites,
          seed: Number(seed),
          steps: steps === undefined ? undefined : Number(steps),
        },
      };
    }
  } catch {
    // An unknown option gets the usage too.
  }
  console.error(USAGE);
  return process.exit(2);
}

const { name, json, settings } = parse();
try {
  await useWasm();
  const figures = await EXPERIMENTS[name](settings);
  mkdirSync(settings.out, { recursive: true });
  writeFileSync(join(settings.out, 'figures.json'), `${JSON.stringify(figures, null, 2)}\n`);
  if (json) console.log(JSON.stringify(figures));
  else console.table(figures);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
