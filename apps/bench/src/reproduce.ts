import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { useWasm } from '@gsub/wasm';
import * as tf from '@tensorflow/tfjs-core';
import { EXPERIMENTS } from './experiments/catalogue.js';
import type { Figures, Settings } from './experiments/experiment.js';
import { sharedFile } from './experiments/shared-file.js';
import { keepResult, machine } from './results.js';

const USAGE = `Usage: pnpm reproduce NAME [options]

NAME is one of: ${Object.keys(EXPERIMENTS).join(', ')}

  --scale small|paper  a size that fits two cores, or the publication's (default: small); for scale, also million
  --trial              a few steps on a few of everything, to see that it runs
  --steps N            training steps
  --seed N             the first seed (default: 0)
  --out FOLDER         where runs and figures go (default: runs/NAME)
  --dsprites FILE      a part of dSprites, in place of downloading it
  --data DATA          replaces an experiment's other data
  --jobs N, --queue URL  as for gsub sweep
  --keep               store the figures in apps/bench/results, for the manual
  --json               print the figures as one line of JSON`;

function parse(): { name: string; json?: boolean; keep?: boolean; settings: Settings } {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      scale: text,
      steps: text,
      seed: text,
      out: text,
      dsprites: text,
      data: text,
      jobs: text,
      queue: text,
      json: { type: 'boolean' },
      keep: { type: 'boolean' },
      trial: { type: 'boolean' },
    },
  });
  const [name] = positionals;
  if (positionals.length !== 1 || !Object.hasOwn(EXPERIMENTS, name)) throw new Error('Name one experiment.');
  const { scale = 'small', trial = false, seed = '0', data, json, keep } = values;
  if (keep && (trial || data || values.steps || values.seed))
    throw new Error('--keep is for an experiment as it stands, without --trial, --data, --steps or --seed.');
  const { out = join('runs', trial ? `${name}-trial` : name), steps = trial ? '2' : undefined } = values;
  if (scale !== 'small' && scale !== 'paper' && !(scale === 'million' && name === 'scale'))
    throw new Error('--scale must be small or paper.');
  if (!/^[1-9]\d*$/.test(steps ?? '1') || !/^\d+$/.test(seed))
    throw new Error('--steps and --seed must be whole numbers, and --steps from 1.');
  const { dsprites = (scale === 'small' && sharedFile('dsprites/dsprites_subset.npz')) || 'dsprites' } =
    values;
  const sweepFlags = (['jobs', 'queue'] as const).flatMap((flag) =>
    values[flag] ? [`--${flag}=${values[flag]}`] : [],
  );
  return {
    name,
    json,
    keep,
    settings: {
      out,
      scale: scale === 'paper' ? 'paper' : 'small',
      isMillion: scale === 'million',
      trial,
      dsprites,
      data,
      sweepFlags,
      seed: Number(seed),
      steps: steps ? Number(steps) : undefined,
    },
  };
}

function print(figures: Figures): void {
  const short = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(4)));
  const rows: Record<string, object> = {};
  for (const [name, value] of Object.entries(figures)) {
    if (typeof value === 'number') console.log(`${name}: ${short(value)}`);
    else rows[name] = Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, short(entry)]));
  }
  if (Object.keys(rows).length > 0) console.table(rows);
}

let call: ReturnType<typeof parse> | undefined;
try {
  call = parse();
  const { name, json, keep, settings } = call;
  tf.env().set('PROD', true);
  await useWasm();
  mkdirSync(settings.out, { recursive: true });
  const figures = await EXPERIMENTS[name](settings);
  writeFileSync(join(settings.out, 'figures.json'), `${JSON.stringify(figures, null, 2)}\n`);
  if (keep)
    keepResult(settings.isMillion ? `${name}-million` : settings.scale === 'paper' ? `${name}-paper` : name, {
      ...machine(),
      figures,
    });
  if (json) console.log(JSON.stringify(figures));
  else print(figures);
} catch (error) {
  console.error(process.env.GSUB_DEBUG ? error : `${(error as Error).message}${call ? '' : `\n\n${USAGE}`}`);
  process.exitCode = call ? 1 : 2;
}
