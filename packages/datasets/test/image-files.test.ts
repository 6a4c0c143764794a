import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fitImage } from '@gsub/datasets';
import { unfitImage } from '@gsub/datasets/internal';
import { loadImages } from '@gsub/datasets/node';
import { encode as encodeBmp } from 'bmp-ts';
import { zipSync } from 'fflate';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { temporaryPaths } from '../../../test/folders.js';
import { shared } from '../../../test/shared.js';
import { decodePlainPng } from '../dist/node/readers/pictures/png.js';
import { decodeWithSharp } from '../dist/node/readers/pictures/sharp.js';
import { greyPng, greyTiff, levels, put, raster } from './files.js';

const path = temporaryPaths();
const pattern = (i) => (i * 37) % 256;
const expected = Array.from({ length: 72 }, (_, i) => pattern(i));

test.each([
  ['a.PNG', (image) => image.png()],
  ['a.webp', (image) => image.webp({ lossless: true })],
  ['a.Tif', (image) => image.tiff({ compression: 'lzw' })],
  ['a.gif', (image) => image.gif({ dither: 0 })],
  ['misnamed.jpg', (image) => image.png()],
])('%s reads to the same values', async (name, encode) => {
  const { images } = await loadImages(put(path(name), await encode(raster([4, 6, 3], pattern)).toBuffer()), {
    size: [4, 6],
  });
  expect(levels(images.image(0))).toEqual(expected);
});

test('BMP reads to the same values', async () => {
  const data = Buffer.from(
    Array.from({ length: 96 }, (_, i) => (i % 4 ? pattern(3 * (i >> 2) + 3 - (i % 4)) : 0)),
  );
  const { images } = await loadImages(put(path('a.bmp'), encodeBmp({ data, width: 6, height: 4 }).data));
  expect(levels(images.image(0))).toEqual(expected);
});

test.each([
  ['png', 1],
  ['png', 3],
  ['tiff', 1],
  ['tiff', 3],
])('16-bit %s with %i channels loses no bit', async (format, channels) => {
  const image = raster([256, 256, channels], (i) => i % 65536, Uint16Array)
    .pipelineColourspace('rgb16')
    .toColourspace(channels > 1 ? 'rgb16' : 'grey16');
  const { images } = await loadImages(
    put(path(`deep.${format}`), await image.toFormat(format, { compression: 'deflate' }).toBuffer()),
  );
  expect(levels(images.image(0), 65535).every((value, i) => value === i % 65536)).toBe(true);
  expect(images.shape).toEqual([256, 256, channels]);
});

test.each([
  [Int8Array.of(-100, 0, 50, 100), 2],
  [Int16Array.of(-32000, 0, 16000, 32000), 2],
  [Int32Array.of(-1e6, 0, 5e5, 1e6), 2],
  [Float32Array.of(-999.5, 0, 499.75, 999.5), 3],
])('signed and floating-point TIFFs are not clipped (%#)', async (values, sampleFormat) => {
  const { images } = await loadImages(put(path('signed.tif'), greyTiff(values, sampleFormat)), {
    range: 'auto',
  });
  expect([...images.image(0)]).toEqual([0, 0.5, 0.75, 1]);
});

test('every PNG colour type agrees with another decoder, and every corrupt one is named', async (context) => {
  const folder = shared(context, 'data/pngsuite');
  const names = readdirSync(folder).filter((name) => name.endsWith('.png'));
  for (const name of names) {
    if (name.startsWith('x')) {
      await expect(loadImages(join(folder, name))).rejects.toThrow(name);
      continue;
    }
    const { images, preparation } = await loadImages(join(folder, name));
    const bytes = readFileSync(join(folder, name));
    const { data, depth } = PNG.sync.read(bytes, { skipRescale: bytes[24] === 16 });
    const [ours, channels] = [levels(images.image(0), depth === 16 ? 65535 : 255), images.shape[2]];
    const theirs = (i) =>
      data[
        4 * Math.floor(i / channels) + (preparation.alpha && i % channels === channels - 1 ? 3 : i % channels)
      ];
    // pngjs blanks the colour under a transparent key.
    const isHidden = (i) =>
      data[4 * Math.floor(i / channels) + 3] === 0 && theirs(i) === 0 && preparation.alpha;
    expect(
      ours.filter((value, i) => value !== theirs(i) && !isHidden(i)),
      name,
    ).toEqual([]);
  }
  const { images, skipped } = await loadImages(folder);
  expect(images.names).toHaveLength(names.filter((name) => !name.startsWith('x')).length);
  expect(skipped.map(({ name }) => name).sort()).toEqual(
    [...names.filter((name) => name.startsWith('x')), 'LICENSE', 'PngSuite.README'].sort(),
  );
});

test('EXIF orientation is applied', async (context) => {
  const { images, originals } = await loadImages(shared(context, 'data/exif'), { size: 32 });
  expect(originals).toEqual(Array(4).fill([1800, 1200, 3]));
  const upright = images.image(0);
  for (const index of [1, 2, 3])
    expect(
      images.image(index).reduce((sum, value, i) => sum + Math.abs(value - upright[i]), 0) / upright.length,
    ).toBeLessThan(0.01);
});

test('an Omniglot zip gives a label for each character', async (context) => {
  const { images, skipped } = await loadImages(
    shared(context, 'data/omniglot/images_background_small1.zip'),
    { count: 100 },
  );
  expect([images.shape, images.classes.at(-1), skipped]).toEqual([[105, 105, 1], 'Balinese/character05', []]);
});

test('a folder and its zip: natural order, labels from folders, litter passed over, damage listed', async () => {
  const files = {
    'set/猫/img10.png': await greyPng(30),
    'set/猫/img2.PNG': await greyPng(20),
    'set/dog/no extension': await greyPng(10),
    'set/dog/cut.png': (await greyPng(0)).subarray(0, 50),
    'set/dog/notes.txt': Buffer.from('hello'),
    ...Object.fromEntries(
      ['set/.DS_Store', '__MACOSX/set/a.png', 'set/dog/._a.png', 'set/Thumbs.db', '.git/x.png'].map(
        (name) => [name, Buffer.from('x')],
      ),
    ),
  };
  for (const [name, bytes] of Object.entries(files)) put(path('folder', name), bytes);
  symlinkSync(path('folder'), path('folder', 'set', 'loop'));
  for (const data of [path('folder'), put(path('folder.zip'), zipSync(files))]) {
    const { images, skipped } = await loadImages(data);
    expect(images.names).toEqual(['set/dog/no extension', 'set/猫/img2.PNG', 'set/猫/img10.png']);
    expect([0, 1, 2].map((i) => [levels(images.image(i))[0], images.classes[images.labels[i]]])).toEqual([
      [10, 'dog'],
      [20, '猫'],
      [30, '猫'],
    ]);
    expect(skipped.map(({ name }) => name)).toEqual(['set/dog/cut.png', 'set/dog/notes.txt']);
  }
});

test('mixed sizes are fitted without distortion, on their own ground', async () => {
  put(path('mixed', '1.png'), await greyPng(50, [64, 64]));
  const inSquare = (i) =>
    Math.abs(Math.floor(i / 384) - 31.5) < 8 && Math.abs((Math.floor(i / 3) % 128) - 63.5) < 8;
  put(
    path('mixed', '2.png'),
    await raster([64, 128, 3], (i) => (inSquare(i) ? 255 : [10, 20, 30][i % 3]))
      .png()
      .toBuffer(),
  );
  const { images } = await loadImages(path('mixed'));
  expect(new Set(levels(images.image(0)))).toEqual(new Set([50]));
  const inFitted = (i) =>
    Math.abs(Math.floor(i / 192) - 31.5) < 4 && Math.abs((Math.floor(i / 3) % 64) - 31.5) < 4;
  expect(levels(images.image(1))).toEqual(
    Array.from({ length: 64 * 64 * 3 }, (_, i) => (inFitted(i) ? 255 : [10, 20, 30][i % 3])),
  );
});

test.each([[[6, 9]], [[9, 4]], [[30, 17]], [[3, 3]]])('fitting %j and undoing it keeps a ramp', (size) => {
  const ramp = new Float32Array(size[0] * size[1]).map((_, i) => Math.floor(i / size[1]) / size[0]);
  const back = unfitImage(fitImage(ramp, [...size, 1], [9, 9]), [9, 9, 1], size);
  expect(Math.max(...back.map((value, i) => Math.abs(value - ramp[i])))).toBeLessThan(
    Math.max(...size) === 9 ? 1e-7 : 0.3,
  );
});

test('new files are prepared like the training images, whatever their size and channels', async () => {
  const { preparation } = await loadImages(put(path('like', 'grey.png'), await greyPng(9)), { size: 'auto' });
  const ink = raster([8, 8, 4], (i) => (i % 4 === 3 && i < 128 ? 255 : 0));
  const { images } = await loadImages(put(path('ink.png'), await ink.png().toBuffer()), {
    like: JSON.parse(JSON.stringify(preparation)),
  });
  expect([...images.image(0)]).toEqual([...Array(8).fill(0), ...Array(8).fill(1)]);
});

test('a header that claims too many pixels is refused', async () => {
  const gif = await raster([4, 4, 3], pattern).gif().toBuffer();
  const frame = gif.indexOf(Buffer.from([0x2c, 0, 0, 0, 0, 4, 0, 4, 0]));
  for (const at of [6, 8, frame + 5, frame + 7]) gif.writeUInt16LE(60000, at);
  await expect(loadImages(put(path('huge.gif'), gif))).rejects.toThrow(
    /huge.gif: it claims more than the limit/,
  );
});

const table = 'file,label\na.png,"crème, brûlée"\nb.png,dog\n';

test.each([
  ['plain', table],
  [
    'with one line in another encoding',
    Buffer.concat([Buffer.from(table), Buffer.from('caf\xe9.png,dog\n', 'latin1')]),
  ],
  ['with a byte-order mark and CRLF', `\ufeff${table.replaceAll('\n', '\r\n')}`],
  ['as UTF-16 with tabs', Buffer.from('\ufefffile\tlabel\r\na.png\tcrème, brûlée\r\nb.png\tdog', 'utf16le')],
  [
    'as Windows-1252 with semicolons',
    Buffer.from('sep=;\nDatei;Art\na.png;crème, brûlée\nb.png;dog\n;\n', 'latin1'),
  ],
  [
    'with a title, row numbers and other columns',
    'My cells,,,\n\n,Class,size,path\n0,"crème, brûlée",3,C:\\cells\\A.PNG\n1, dog ,4,C:\\cells\\b.png\n',
  ],
  ['with no heading and no extensions', 'b,dog\ra,"cre\u0300me, brûlée"\r'],
])('a table of labels %s', async (_, text) => {
  for (const name of ['a', 'b', 'c']) put(path('labelled', `${name}.png`), await greyPng(0));
  put(path('labelled', 'labels.csv'), text);
  const { images, skipped } = await loadImages(path('labelled'));
  expect([images.classes, [...images.labels], skipped]).toEqual([['crème, brûlée', 'dog'], [0, 1, -1], []]);
});

test.each([
  ['file,kind,size\na.png,x,1\n', /several columns.*`labelColumn`, from "kind", "size"/],
  ['a.png,x\na.png,y\n', /row 2 labels a.png "y", but it is already "x"/],
  ['file,label,size\na.png,,1\n', /column "label" is empty/],
  ['q.png,x\n', /needs a column of file names/],
])('a table that is unclear is refused (%#)', async (text, cause) => {
  put(path('plain', 'a.png'), await greyPng(0));
  await expect(loadImages(path('plain'), { labels: put(path('t.csv'), text) })).rejects.toThrow(cause);
});

test('the plain PNG decoder gives what sharp does, wherever it answers', async (context) => {
  const folder = shared(context, 'data/pngsuite');
  let answered = 0;
  for (const name of readdirSync(folder).filter((each) => each.endsWith('.png'))) {
    const bytes = readFileSync(join(folder, name));
    const plain = decodePlainPng(bytes);
    if (!plain) continue;
    answered++;
    expect((await decodeWithSharp(bytes, name))[0], name).toMatchObject(plain);
  }
  expect(answered).toBeGreaterThan(80);
});
