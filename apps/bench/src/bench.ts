import { parseArgs } from 'node:util';
import { installedBindings } from '@gsub/runs/node/internal';
import { useWasm } from '@gsub/wasm';
import { sharedFile } from './experiments/shared-file.js';
import { quantile } from './numbers.js';
import { lacking, MODULES, type PeerKind, pythonFor } from './peers.js';
import { keepResult, machine as thisMachine } from './results.js';
import { race } from './speed/race.js';
import { type Comparison, figureOf, SUITES } from './speed/suites.js';
import type { Sample, Task } from './speed/tasks.js';

const USAGE = `Usage: pnpm bench [${Object.keys(SUITES).join('|')}]... [--rounds N] [--json] [--keep]`;

function parse(): { names: string[]; rounds: number; json: boolean; keep: boolean } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        rounds: { type: 'string', default: '9' },
        json: { type: 'boolean', default: false },
        keep: { type: 'boolean', default: false },
      },
    });
    if (/^[1-9]\d*$/.test(values.rounds) && positionals.every((name) => Object.hasOwn(SUITES, name))) {
      return {
        names: positionals.length > 0 ? positionals : Object.keys(SUITES),
        rounds: Number(values.rounds),
        json: values.json,
        keep: values.keep,
      };
    }
  } catch {
    // An unknown option gets the usage too.
  }
  console.error(USAGE);
  return process.exit(2);
}

function summarise(
  { name, over, under, unit = 'ms', isEarly, atLeast, atMost }: Comparison,
  samples: Record<string, Sample[]>,
) {
  const [overs, unders] = [over, under].map((task) => samples[JSON.stringify(task)]);
  const above = overs.map((sample) => (isEarly ? (sample.earlyMs as number) : figureOf(sample, unit)));
  const below = unders.map((sample) => figureOf(sample, unit));
  const ratios = above.map((value, round) => value / below[round]);
  const ratio = quantile(ratios, 0.5);
  const target = atLeast ? `≥ ${atLeast}` : atMost ? `≤ ${atMost}` : undefined;
  const met = target && ratio >= (atLeast ?? 0) && ratio <= (atMost ?? Infinity);
  return {
    name,
    ratio,
    quartiles: [quantile(ratios, 0.25), quantile(ratios, 0.75)],
    over: quantile(above, 0.5),
    under: quantile(below, 0.5),
    unit,
    variant: overs[0].variant,
    target,
    met,
  };
}

const { names, rounds, json, keep } = parse();
function peerOf(task: Task): PeerKind[] {
  if (task.kind === 'cold') return task.job === 'steps in PyTorch' ? ['pytorch'] : [];
  return task.kind in MODULES ? [task.kind as PeerKind] : [];
}

const peersOf = (name: string): PeerKind[] => SUITES[name].flatMap(({ over }) => peerOf(over));
const pytorch = names.flatMap(peersOf).includes('pytorch') ? pythonFor('pytorch')?.version : undefined;
const skipped = names.filter((name) => {
  const absent = peersOf(name).find((kind) => !pythonFor(kind));
  if (absent) console.error(`Skipping ${name}: ${lacking(absent)}.`);
  return absent;
});
if (names.includes('tensorflow') && installedBindings().length === 0) {
  skipped.push('tensorflow');
  console.error('Skipping the tensorflow backend, since @tensorflow/tfjs-node is not installed.');
}

if (names.includes('embedding') && !skipped.includes('embedding') && !sharedFile('objects/mpeg7.npz')) {
  skipped.push('embedding');
  console.error(
    'Skipping embedding, which needs data/objects/mpeg7.npz in the folder that GSUB_SHARED names.',
  );
}
if (names.includes('dinov2') && !skipped.includes('dinov2') && !sharedFile('objects/plankton.zip')) {
  skipped.push('dinov2');
  console.error(
    'Skipping dinov2, which needs data/objects/plankton.zip in the folder that GSUB_SHARED names.',
  );
}
const { native, whyNotNative } = await useWasm();
if (names.includes('native') && !native) {
  skipped.push('native');
  console.error(`Skipping the native kernels, since ${whyNotNative}`);
}
const machine = { ...thisMachine(), kernels: native ?? 'wasm', pytorch, rounds };
const results = [];
for (const name of names.filter((suite) => !skipped.includes(suite))) {
  console.error(`Timing ${name}…`);
  const tasks = Object.fromEntries(
    SUITES[name].flatMap(({ over, under }) => [over, under]).map((task) => [JSON.stringify(task), task]),
  );
  const samples = await race(tasks, rounds);
  const rows = SUITES[name].map((comparison) => summarise(comparison, samples));
  if (keep) keepResult(`bench-${name}`, { ...machine, results: rows });
  results.push(...rows);
}

if (json) console.log(JSON.stringify({ ...machine, skipped, results }));
else {
  const short = (value: number): string => String(Number(value.toPrecision(3)));
  console.log(
    `${machine.processor}, ${machine.cores} cores, Node ${machine.node}, ${machine.kernels} kernels${pytorch ? `, PyTorch ${pytorch}` : ''}; medians of ${rounds} rounds\n`,
  );
  const rows = results.map(({ name, ratio, quartiles, over, under, unit, variant, target, met }) => [
    variant ? `${name} (${variant})` : name,
    short(ratio),
    quartiles.map(short).join(' to '),
    `${short(over)} / ${short(under)} ${unit}`,
    target ? `${target}, ${met ? 'met' : 'missed'}` : '',
  ]);
  const table = [['comparison', 'ratio', 'quartiles', 'medians', 'target'], ...rows];
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  for (const row of table.toSpliced(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  )) {
    console.log(`| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
  }
}
