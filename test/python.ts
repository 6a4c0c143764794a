import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

const named = process.env.GSUB_PYTHON;

/**
 * Runs Python that has `given`, and gives what it leaves in `result`. The test skips unless GSUB_PYTHON names a Python,
 * which must have the packages of test/requirements.txt.
 */
export async function python(context, code, given) {
  if (!named) context.skip('needs GSUB_PYTHON: a Python with the packages of test/requirements.txt');
  const program = `import json, sys\ngiven = json.load(sys.stdin)\n${code}\nprint()\nprint(json.dumps(result, default=lambda value: value.tolist()).replace('NaN', 'null'))`;
  const running = promisify(execFile)(named, ['-B', '-c', program], { maxBuffer: 2 ** 28 });
  running.child.stdin.end(
    JSON.stringify(given, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value)),
  );
  return JSON.parse((await running).stdout.trim().split('\n').at(-1));
}
