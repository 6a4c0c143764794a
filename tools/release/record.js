// Usage: node tools/release/record.js CHECKOUT
// Records the release that is built in CHECKOUT, into releases/COMMIT. A record is never edited afterwards.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { apiProgram } from './api.js';
import { binOf, flagsOf, libraryOf, observeCommand, observeModel, PROGRAM_MODELS } from './observe.js';

const checkout = resolve(process.argv[2]);
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: checkout }).toString().trim();
const home = join(import.meta.dirname, 'releases', commit);
const files = join(home, 'files');
const gsub = (line) => observeCommand(checkout, files, line);

const SMALL = '--channels 2 --batch-size 4 --threads 1';
const ENCODE = 'encode RUN pictures --out out/NAME.npz';
const EVAL = 'eval RUN pictures';
const SEGMENT = ['segment RUN scenes.npz --out out/NAME.npz', 'eval RUN scenes.npz'];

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
  counts: ['counts.npy --latents 4', 'encode RUN counts.npy --out out/NAME.npz'],
};

/** Killed once its first checkpoint, half way, is whole. */
async function writeStoppedRun() {
  const line = `train pictures --out runs/stopped --steps 200 --hold-out 2 --latents 4 ${SMALL}`;
  const child = spawn(process.execPath, [binOf(checkout), ...line.split(' ')], { cwd: files });
  while (!existsSync(join(files, 'runs/stopped/model.safetensors'))) await sleep(1);
  child.kill('SIGKILL');
  await once(child, 'close');
}

async function writeFiles(library) {
  await gsub('data sprites --count 12 --size 12 --out sprites.npz');
  const { images } = await library.loadImages(join(files, 'sprites.npz'));
  for (let i = 0; i < images.count; i++) {
    const folder = join(files, 'pictures', images.classes[images.labels[i]]);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${i}.png`), await library.encodePng(images.image(i), images.shape));
  }
  // Dim 16-bit counts, whose range a run has to work out and remember.
  const counts = Int32Array.from(images.batch([0, 1, 2, 3]).images.values, (value) => 300 + 2000 * value);
  const chunks = [];
  for await (const chunk of library.encodeNpy({
    shape: [4, ...images.shape],
    type: 'int32',
    chunks: [counts],
  }))
    chunks.push(chunk);
  writeFileSync(join(files, 'counts.npy'), Buffer.concat(chunks));
  rmSync(join(files, 'sprites.npz'));
  await gsub('data multi-sprites --count 4 --size 8 --out scenes.npz');

  for (const [name, [flags]] of Object.entries(RUNS))
    await gsub(`train ${flags} --out runs/${name} --steps 30 ${SMALL}`);
  for (const [name, { make }] of Object.entries(PROGRAM_MODELS)) {
    const [model, data] = make(library);
    await library.fit(model, data, { steps: 5, batchSize: 2 });
    await library.saveModel(join(files, 'runs', name), model);
  }
  await writeStoppedRun();
  const settings = { data: 'pictures', steps: 4, channels: 2, latents: 4, 'hold-out': 2 };
  writeFileSync(join(files, 'sweep.json'), JSON.stringify({ format: 1, settings, grid: { seed: [0, 1] } }));
  await gsub('sweep sweep.json --out sweeps');

  // A model opens without the first three, which are most of the bytes. A lock names the machine.
  for (const path of readdirSync(files, { recursive: true })) {
    if (/(report\.html|(?<!stopped.)state\.safetensors|\.csv|\.lock-.*)$/.test(path))
      rmSync(join(files, path));
  }
}

const COMMANDS = [
  ...Object.entries(RUNS).flatMap(([name, [, ...lines]]) =>
    lines.map((line) => line.replace('RUN', `runs/${name}`).replace('NAME', name)),
  ),
  'data pictures --out out/pictures.npz',
  'data scenes.npz --out out/scenes.npz',
  'train pictures --out runs/stopped --resume',
  'sweep sweep.json --out sweeps',
];

rmSync(home, { recursive: true, force: true });
mkdirSync(files, { recursive: true });
const library = await libraryOf(checkout);
await writeFiles(library);
writeFileSync(join(home, 'api.ts'), apiProgram(checkout));
writeFileSync(join(home, 'flags.txt'), `${(await flagsOf(checkout)).join('\n')}\n`);

const scratch = mkdtempSync(join(tmpdir(), 'gsub-release-'));
cpSync(files, scratch, { recursive: true });
const results = [];
for (const command of COMMANDS)
  results.push({ command, result: await observeCommand(checkout, scratch, command) });
for (const model of Object.keys(PROGRAM_MODELS))
  results.push({ model, result: await observeModel(library, scratch, model) });
writeFileSync(join(home, 'results.jsonl'), results.map((result) => `${JSON.stringify(result)}\n`).join(''));
rmSync(scratch, { recursive: true });
console.log(`Recorded ${basename(home)}.`);
