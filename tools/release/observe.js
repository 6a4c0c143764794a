// What a checkout does with stored files. Recording a release and testing today's code both go through here.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { entryPoints } from './entry-points.js';

export const binOf = (checkout) => join(checkout, 'apps/cli/bin/gsub.js');

/** All public exports of a checkout in one object, with its copy of tfjs as `tf`, on the wasm backend. */
export async function libraryOf(checkout) {
  const modules = await Promise.all(entryPoints(checkout).map(({ code }) => import(pathToFileURL(code))));
  const library = Object.assign({}, ...modules);
  await library.useWasm();
  return { ...library, tf: createRequire(binOf(checkout))('@tensorflow/tfjs-core') };
}

/** A line for each command, operand, flag and choice. */
export async function flagsOf(checkout) {
  const { buildProgram } = await import(pathToFileURL(join(checkout, 'apps/cli/dist/program.js')));
  return buildProgram(() => {}).commands.flatMap((command) => [
    [command.name(), ...command.registeredArguments.map((operand) => operand.name())].join(' '),
    ...command.options.flatMap(({ long, required, mandatory, argChoices }) => {
      const flag = `${command.name()} ${long}`;
      return [
        ...(argChoices?.map((choice) => `${flag} ${choice}`) ?? [required ? `${flag} VALUE` : flag]),
        ...(mandatory ? [] : [`${flag} is optional`]),
      ];
    }),
  ]);
}

/** Enough to tell that numbers changed, without storing them all. */
function digest(values) {
  const step = Math.ceil(values.length / 24) | 1;
  const mean = values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
  return [mean, ...values.filter((_, i) => i % step === 0)].map((value) => Number(value.toPrecision(7)));
}

function describeNpy(bytes) {
  const end = 10 + bytes[8] + 256 * bytes[9];
  const [, type, shape] = /'descr': '(.*?)'.*\((.*)\)/.exec(Buffer.from(bytes.subarray(10, end)).toString());
  const Values =
    { '<f4': Float32Array, '<f8': Float64Array, '<i4': Int32Array, '|u1': Uint8Array }[type] ?? Uint32Array;
  return { type, shape, digest: digest([...new Values(new Uint8Array(bytes.subarray(end)).buffer)]) };
}

function describeCsv(text) {
  const [heading, ...rows] = text
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const cell = (value) => (value !== '' && Number.isFinite(Number(value)) ? Number(value) : value);
  return {
    heading: heading.join(),
    rows: rows.length,
    first: rows[0].map(cell),
    last: rows.at(-1).map(cell),
  };
}

const eachValue = (object, describe) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, describe(value)]));

function describeFolder(folder) {
  const describe = (name) => (/\.(csv|npz)$/.test(name) ? describeFile(join(folder, name)) : 'is there');
  return Object.fromEntries(readdirSync(folder, { recursive: true }).map((name) => [name, describe(name)]));
}

function describeFile(path) {
  if (statSync(path).isDirectory()) return describeFolder(path);
  const bytes = readFileSync(path);
  if (path.endsWith('.csv')) return describeCsv(bytes.toString());
  return path.endsWith('.npz') ? eachValue(unzipSync(bytes), describeNpy) : describeNpy(bytes);
}

/** Runs a command in `folder`. Gives its exit code, its JSON without times and wording, and the file that it wrote. */
export async function observeCommand(checkout, folder, line) {
  const args = [binOf(checkout), ...line.split(' '), '--json'];
  const { code, stdout, stderr } = await new Promise((done) =>
    execFile(process.execPath, args, { cwd: folder }, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    ),
  );
  if (!stdout) throw new Error(`gsub ${line} failed: ${stderr}`);
  const json = JSON.parse(stdout, (key, value) =>
    ['seconds', 'notes'].includes(key) ? typeof value : value,
  );
  const written = json.csv ?? json.out ?? json.run;
  return { code, json, ...(written && { written: describeFile(join(folder, written)) }) };
}

/** The same in a copy of `folder`, since a command may change the run that another reads. */
export async function observeInCopy(checkout, folder, line) {
  const copy = mkdtempSync(join(tmpdir(), 'gsub-release-'));
  try {
    cpSync(folder, copy, { recursive: true });
    return await observeCommand(checkout, copy, line);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

const observed = { x: [-1, 0.5, 1], y: [0.3, -0.2, 0.6] };
const query = [-0.5, 0, 2];

/** For each class that only a program can train: a small model with its data, and how to use one. */
export const PROGRAM_MODELS = {
  EquivariantUNet: {
    make: ({ EquivariantUNet, multiSprites }) => [
      new EquivariantUNet({ shape: [8, 8, 3], outputs: 5, channels: 2, depth: 1 }),
      multiSprites({ size: 8, count: 8 }),
    ],
    use: (model, { tf, multiSprites }) =>
      model.predict(tf.tensor(multiSprites({ size: 8 }).image(9), [1, 8, 8, 3])),
  },
  MetaFun: {
    make: ({ MetaFun, sinusoids }) => [
      new MetaFun({ inputs: 1, outputs: 1, width: 4, iterations: 2, layers: 1 }),
      sinusoids({ count: 64 }),
    ],
    use: async (model) => (await model.predict(observed, query)).mean,
  },
  MetaFunClassifier: {
    make: ({ MetaFunClassifier, episodes }) => [
      new MetaFunClassifier({ inputs: 1, width: 4, iterations: 2, layers: 1 }),
      episodes({ shape: [4, 1], values: [1, 0.8, -1, -0.7] }, [0, 0, 1, 1], { ways: 2, queries: 1 }),
    ],
    use: (model) => model.predict({ x: observed.x, y: [0, 1, 1] }, query),
  },
  MarkovNeuralProcess: {
    make: ({ MarkovNeuralProcess, randomFunctions }) => [
      new MarkovNeuralProcess({
        inputs: 1,
        outputs: 1,
        width: 4,
        encoderWidth: 4,
        latents: 2,
        transitions: 2,
      }),
      randomFunctions('rbf', { count: 64, points: 8 }),
    ],
    use: async (model) => (await model.predict(observed, query)).mean,
  },
};

export async function observeModel(library, folder, name) {
  const model = library.restore(library.readModel(join(folder, 'runs', name)), library[name]);
  const output = await PROGRAM_MODELS[name].use(model, library);
  return { shape: output.shape, digest: digest([...(await output.data())]) };
}
