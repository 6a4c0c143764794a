import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';

const BIN = fileURLToPath(new URL('../bin/gsub.js', import.meta.url));

export function start(...args) {
  const child = spawn(process.execPath, [BIN, ...args.map(String)]);
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  return {
    child,
    output,
    done: new Promise((resolve) => child.on('close', (code) => resolve({ code, ...output }))),
  };
}

export const gsub = (...args) => start(...args).done;

/** Runs a command that should succeed, and returns its JSON. */
export async function json(...args) {
  const { code, stdout, stderr } = await gsub(...args, '--json');
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Reads what the commands write, without the readers under test. */
export function parseNpy(bytes) {
  const end = 10 + bytes[8] + 256 * bytes[9];
  const header = Buffer.from(bytes.subarray(10, end)).toString();
  const Type =
    { f4: Float32Array, i4: Int32Array, u1: Uint8Array }[/'[<|](\w+)'/.exec(header)[1]] ?? Uint32Array;
  return {
    shape: /\((.*)\)/.exec(header)[1].match(/\d+/g).map(Number),
    values: new Type(new Uint8Array(bytes.subarray(end)).buffer),
  };
}

export const readNpy = (path) => parseNpy(readFileSync(path));

export const readNpz = (path) =>
  Object.fromEntries(
    Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [
      name.slice(0, -4),
      parseNpy(bytes),
    ]),
  );
