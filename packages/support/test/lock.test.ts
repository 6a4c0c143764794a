import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { promisify } from 'node:util';
import { lockFolder } from '@gsub/support/node/internal';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';

const path = temporaryPaths();
const folder = (name) => mkdirSync(path(name), { recursive: true });

test('six processes that race for one folder each get it, alone, and leave nothing', async () => {
  writeFileSync(path('count'), '0');
  const racer = `
    import { readFileSync, writeFileSync } from 'node:fs';
    import { FolderInUse, lockFolder } from '${new URL('../dist/node/internal.js', import.meta.url)}';
    const [folder, count] = process.argv.slice(1);
    for (let won = 0; won < 20; ) {
      try {
        const lock = lockFolder(folder);
        writeFileSync(count, String(Number(readFileSync(count, 'utf8')) + 1));
        lock.release();
        won++;
      } catch (error) {
        if (!(error instanceof FolderInUse)) throw error;
        await new Promise((resolve) => setTimeout(resolve, process.pid % 13));
      }
    }`;
  const args = ['--input-type=module', '--eval', racer, folder('raced'), path('count')];
  await Promise.all(Array.from({ length: 6 }, () => promisify(execFile)(process.execPath, args)));
  expect([readFileSync(path('count'), 'utf8'), readdirSync(path('raced'))]).toEqual(['120', []]);
});

test("a rival's draft is left alone until it is old", () => {
  const draft = `${folder('draft')}/.lock-rival.partial`;
  writeFileSync(draft, '');
  lockFolder(path('draft')).release();
  expect(readdirSync(path('draft'))).toHaveLength(1);
  utimesSync(draft, 0, 0);
  lockFolder(path('draft')).release();
  expect(readdirSync(path('draft'))).toEqual([]);
});

test('a claim from another container of this host name holds until it falls silent', () => {
  const claim = `${folder('container')}/.lock-other`;
  writeFileSync(claim, JSON.stringify({ host: hostname(), pid: 2 ** 30, namespace: 'another' }));
  expect(() => lockFolder(path('container'))).toThrow(/is in use by process/);
  utimesSync(claim, 0, 0);
  lockFolder(path('container')).release();
  expect(readdirSync(path('container'))).toEqual([]);
});

test('a holder notices that its claim is gone', () => {
  const lock = lockFolder(folder('lost'));
  lock.assertHeld();
  rmSync(path('lost', readdirSync(path('lost'))[0]));
  expect(() => lock.assertHeld()).toThrow(/has lost its claim/);
  lock.release();
});
