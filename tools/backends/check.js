// Usage: pnpm test:backends [--quick] [TARGET]..., where a target is RUNTIME:BACKEND, as in node:wasm, node24:cpu or chromium:webgpu.
// --quick runs fewer models on webgl and webgpu.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { installedBindings } from '@gsub/cli/dist/tensorflow.js';
import { chromium } from 'playwright-core';
import { build, preview } from 'vite';
import { chromiumOptions } from '../../test/chromium.js';
import { loadGolden } from './golden.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: 'boolean' } },
});
const here = fileURLToPath(new URL('.', import.meta.url));
const inNode = ['cpu', 'wasm', ...(installedBindings().length > 0 ? ['tensorflow'] : [])];
const ALL = [
  ...['webgpu', 'webgl', 'wasm'].map((backend) => `chromium:${backend}`),
  ...['node', 'node24'].flatMap((runtime) => inNode.map((backend) => `${runtime}:${backend}`)),
];

/** The npm package "node" brings other versions than the one that runs this. */
async function underNode(version, backend) {
  const [command, ...args] = version ? ['npx', '--yes', `node@${version}`] : [process.execPath];
  const { stdout } = await promisify(execFile)(command, [...args, join(here, 'node.js'), backend], {
    cwd: tmpdir(),
  });
  return JSON.parse(stdout);
}

async function inChromium(backend) {
  const outDir = mkdtempSync(join(tmpdir(), 'gsub-backends-'));
  const config = {
    root: here,
    logLevel: 'error',
    build: { outDir, minify: false },
    preview: { host: '127.0.0.1', port: 0 },
  };
  await build(config);
  const [server, browser] = [await preview(config), await chromium.launch(chromiumOptions())];
  try {
    const page = await browser.newPage();
    const complaints = [];
    // A shader that does not compile is only logged, and tfjs warns of a blocking read.
    page.on(
      'console',
      (message) => /WGSL|Invalid|synchronously/.test(message.text()) && complaints.push(message.text()),
    );
    await page.route('**/golden/*', async (route) => {
      const body = await loadGolden(basename(route.request().url()));
      await route.fulfill(body ? { body } : { status: 204 });
    });
    await page.goto(server.resolvedUrls.local[0]);
    const result = await page.evaluate(
      (args) => window.run(...args),
      [backend, values.quick && backend !== 'wasm'],
    );
    return {
      ...result,
      runtime: `Chromium ${Number.parseInt(browser.version(), 10)}`,
      failures: [...result.failures, ...new Set(complaints)],
    };
  } finally {
    await Promise.all([browser.close(), server.close()]);
    rmSync(outDir, { recursive: true });
  }
}

async function check(target) {
  const [, runtime, version, backend] = /^(node|chromium)(\d*):(\w+)$/.exec(target) ?? [];
  if (!runtime) throw new Error(`${target} is not a target. The usual ones are ${ALL.join(', ')}.`);
  const result = await (runtime === 'node' ? underNode(version, backend) : inChromium(backend));
  if (result.backend !== backend) result.failures.push(`It ran on ${result.backend}.`);
  if (['cpu', 'wasm'].includes(backend) && result.errors['layer equivariance'] !== 0)
    result.failures.push('Layers are not equivariant to the bit.');
  const errors = Object.entries(result.errors).map(
    ([kind, error]) => `${kind} ${error === 0 ? 0 : error?.toExponential(0)}`,
  );
  if (!('golden files' in result.errors)) errors.push('golden files skipped');
  console.log(
    `${result.failures.length > 0 ? 'FAIL' : 'pass'}  ${backend} in ${result.runtime}: ${errors.join(', ')}`,
  );
  for (const failure of result.failures) console.log(`  ${failure}`);
  if (result.failures.length > 0) process.exitCode = 1;
}

const waiting = positionals.length > 0 ? positionals : [...ALL];
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (waiting.length > 0) await check(waiting.shift());
  }),
);
