// The figures that the manual quotes are kept in apps/bench/results, and a test holds the pages to them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';

export const machine = (): { processor?: string; cores: number; node: string } => ({
  processor: cpus()[0]?.model.trim(),
  cores: availableParallelism(),
  node: process.version,
});

export function keepResult(name: string, result: object): void {
  const folder = new URL('../results/', import.meta.url);
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(`${name}.json`, folder), `${JSON.stringify(result, null, 2)}\n`);
}
