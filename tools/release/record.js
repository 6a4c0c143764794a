// Usage: node tools/release/record.js CHECKOUT
// Records the release that is built in CHECKOUT, into releases/COMMIT. A record is never edited afterwards.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiProgram } from './api.js';
import { writeInputs } from './inputs.js';
import {
  binOf,
  flagsOf,
  libraryOf,
  observeCommand,
  observeInCopy,
  observeModel,
  PROGRAM_MODELS,
} from './observe.js';

const checkout = resolve(process.argv[2]);
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout }).toString().trim();
const home = join(import.meta.dirname, 'releases', commit);
const files = join(home, 'files');
const gsub = (line) => observeCommand(checkout, files, line);

const SMALL = '--channels 2 --batch-size 4 --threads 1';
const ENCODE = 'encode RUN pictures --out out/NAME.npz';
const EVAL = 'eval RUN pictures';
const SEGMENT = ['segment RUN scenes.npz --out out/NAME.npz', 'eval RUN scenes.npz'];
const FIELDS = 'fields.npy --masks masks.npy';
const LABELS = '--labels labels.csv';

/** Each run's flags, and the commands that are tried on it. */
const RUNS = {
  gae: [
    'pictures --latents 4',
    ENCODE,
    'encode RUN pictures --out out/NAME.csv',
    'eval RUN pictures --worst 2',
    'reconstruct RUN pictures --out out/NAME-moved.npz --flip --rotate 90 --shift 1,2',
    'reconstruct RUN scenes.npz --out out/NAME-drawn',
    'align RUN pictures --out out/NAME-aligned.npz',
    'similar RUN pictures --within 0.5',
    'similar RUN pictures --to 1 --top 3',
    'check RUN pictures --count 2',
  ],
  paper: ['pictures --preset paper --group p4 --latents 4', ENCODE, EVAL],
  e2: ['pictures --group e2 --latents 4', ENCODE, 'reconstruct RUN pictures --out out/NAME.npy --rotate 30'],
  vgae: ['pictures --model vgae --latents 4', ENCODE, EVAL],
  convae: ['pictures --model convae --latents 4', 'encode RUN pictures --out out/NAME.csv', EVAL],
  gconvae: ['pictures --model gconvae --latents 4', ENCODE, 'check RUN pictures --count 2'],
  vae: ['pictures --model vae --latents 4', ENCODE, EVAL],
  monet: ['scenes.npz --model monet --latents 2', ...SEGMENT],
  'monet-gae': ['scenes.npz --model monet-gae --latents 2 --equivariant', ...SEGMENT],
  classifier: ['pictures --model classifier', 'predict RUN pictures --out out/NAME.csv', EVAL],
  'classifier-e2': ['pictures --model classifier --group e2', 'predict RUN pictures'],
  'classifier-fields': [`${FIELDS} ${LABELS} --model classifier --group se2`, `predict RUN ${FIELDS}`],
  unet: ['scenes.npz --model unet', ...SEGMENT],
  counts: ['counts.npy --latents 4', 'encode RUN counts.npy --out out/NAME.npz'],
};

/** The same for `explore`. */
const EXPLORED = {
  explored: [
    `${FIELDS} ${LABELS} --size 8`,
    `encode RUN ${FIELDS} --out out/NAME.npz`,
    `encode RUN ${FIELDS} ${LABELS} --out out/NAME.csv`,
    `align RUN ${FIELDS} --out out/NAME-aligned.npz`,
    `reconstruct RUN ${FIELDS} --out out/NAME-drawn.npy`,
    `similar RUN ${FIELDS} --to 1 --top 3`,
    `check RUN ${FIELDS} --count 2`,
    `explore ${FIELDS} --out RUN --resume`,
    `explore ${FIELDS} --out RUN --resume --steps 40`,
  ],
  centred: ['pictures --size 8 --centred --group p4 --ignore size,brightness --clusters 3', ENCODE, EVAL],
  volumes: ['volumes.npy --volumes --clusters 2', 'encode RUN volumes.npy --out out/NAME.npz'],
};

/** Killed once its first checkpoint, half way, is whole. */
async function writeKilledRun(command, name, flags) {
  const line = `${command} --out runs/${name} --steps 200 ${flags}`;
  const child = spawn(process.execPath, [binOf(checkout), ...line.split(' ')], { cwd: files });
  while (!existsSync(join(files, 'runs', name, 'model.safetensors'))) await sleep(1);
  child.kill('SIGKILL');
  await once(child, 'close');
}

/** Most of the bytes are in files that no recorded command reads. A lock names the machine. */
function removeUnread() {
  const isUnread = (path) =>
    /(\.html|\.lock-.*|^sweeps.*\.csv)$/.test(path) ||
    (path.endsWith('state.safetensors') && !/stopped|killed|explored/.test(path));
  for (const path of readdirSync(files, { recursive: true }).filter(isUnread)) rmSync(join(files, path));
}

async function writeFiles(library) {
  await writeInputs(library, files);
  await gsub('data multi-sprites --count 4 --size 8 --out scenes.npz');

  for (const [name, [flags]] of Object.entries(RUNS))
    await gsub(`train ${flags} --out runs/${name} --steps 30 ${SMALL}`);
  for (const [name, { make }] of Object.entries(PROGRAM_MODELS)) {
    const [model, data] = make(library);
    await library.fit(model, data, { steps: 5, batchSize: 2 });
    await library.saveModel(join(files, 'runs', name), model);
  }
  for (const [name, [flags]] of Object.entries(EXPLORED))
    await gsub(`explore ${flags} --out runs/${name} --steps 30 --threads 1`);
  await writeKilledRun('train pictures', 'stopped', `--hold-out 2 --latents 4 ${SMALL}`);
  await writeKilledRun('explore pictures', 'killed', '--size 8 --clusters 2 --threads 2');
  const settings = { data: 'pictures', steps: 4, channels: 2, latents: 4, 'hold-out': 2 };
  writeFileSync(join(files, 'sweep.json'), JSON.stringify({ format: 1, settings, grid: { seed: [0, 1] } }));
  await gsub('sweep sweep.json --out sweeps');
  removeUnread();
}

const COMMANDS = [
  ...Object.entries({ ...RUNS, ...EXPLORED }).flatMap(([name, [, ...lines]]) =>
    lines.map((line) => line.replace('RUN', `runs/${name}`).replace('NAME', name)),
  ),
  'data pictures --out out/pictures.npz',
  'data scenes.npz --out out/scenes.npz',
  'train pictures --out runs/stopped --resume',
  'encode runs/killed pictures --out out/killed.npz',
  'explore pictures --out runs/killed --resume',
  'sweep sweep.json --out sweeps',
];

rmSync(home, { recursive: true, force: true });
mkdirSync(files, { recursive: true });
const library = await libraryOf(checkout);
await writeFiles(library);
writeFileSync(join(home, 'api.ts'), apiProgram(checkout));
writeFileSync(join(home, 'flags.txt'), `${(await flagsOf(checkout)).join('\n')}\n`);

const results = [];
for (const command of COMMANDS)
  results.push({ command, result: await observeInCopy(checkout, files, command) });
for (const model of Object.keys(PROGRAM_MODELS))
  results.push({ model, result: await observeModel(library, files, model) });
writeFileSync(join(home, 'results.jsonl'), results.map((result) => `${JSON.stringify(result)}\n`).join(''));
console.log(`Recorded ${basename(home)}.`);
