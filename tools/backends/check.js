// Usage: pnpm test:backends [--quick] [TARGET]..., where a target is RUNTIME:BACKEND, as in node:wasm, node24:cpu or chromium:webgpu.
// node24 is the program in GSUB_NODE24. --quick runs fewer models on webgl and webgpu.
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs, promisify } from 'node:util';
import { installedBindings } from '@gsub/runs/node/internal';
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
const nodes = ['node', ...(process.env.GSUB_NODE24 ? ['node24'] : [])];
const ALL = [
  ...['webgpu', 'webgl', 'wasm'].map((backend) => `chromium:${backend}`),
  ...nodes.flatMap((runtime) => inNode.map((backend) => `${runtime}:${backend}`)),
];

async function underNode(version, backend) {
  const program = version ? process.env[`GSUB_NODE${version}`] : process.execPath;
  if (!program) throw new Error(`Name the program of Node ${version} in GSUB_NODE${version}.`);
  const { stdout } = await promisify(execFile)(program, [join(here, 'node.js'), backend]);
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
    if (backend === 'webgl' && !/16 bits/.test(await page.evaluate(() => window.runInHalfPrecision())))
      complaints.push('16-bit textures were not refused.');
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
  if (!result.runtime.includes(` ${version}`)) result.failures.push(`It is not version ${version}.`);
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

if (positionals.length === 0 && !nodes.includes('node24'))
  console.log('skip  Node 24: GSUB_NODE24 is not set');
const waiting = positionals.length > 0 ? positionals : [...ALL];
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (waiting.length > 0) await check(waiting.shift());
  }),
);
