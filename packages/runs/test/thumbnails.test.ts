import { mkdirSync, truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { openThumbnails, writeThumbnails } from '../src/node/thumbnails.js';

const path = temporaryPaths();

async function sheetsAfter(draft, run, of, sheets) {
  mkdirSync(path(draft));
  await writeThumbnails(path(draft), path(run), { of, perSheet: 16 }, () =>
    sheets.map((sheet) => Uint8Array.from(sheet)),
  );
  const stored = openThumbnails(path(draft));
  const found = [0, 1].map((number) => [...stored.sheet(number).jpeg()]);
  stored.close();
  return found;
}

test('sheets come back as they were stored, and are made again only for other images', async () => {
  const [first, second] = [
    [[1, 2, 3], [4]],
    [[5], [6, 7]],
  ];
  expect(await sheetsAfter('run', 'nothing', 'some images', first)).toEqual(first);
  expect(await sheetsAfter('same', 'run', 'some images', second)).toEqual(first);
  expect(await sheetsAfter('other', 'run', 'other images', second)).toEqual(second);
  truncateSync(path('other', 'thumbnails.bin'), 20);
  expect(openThumbnails(path('other'))).toBeUndefined();
});
