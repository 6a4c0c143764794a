import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '@gsub/random';
import { type GeneratorOptions, multiSprites, sprites } from '../../generators/sprites.js';
import type { ImageSet } from '../../image-set.js';
import type { LoadOptions } from '../../load-options.js';
import type { Recipe, Split } from '../../source.js';
import { ensureDownloaded, gsubCache } from './download.js';

export const GENERATORS: Readonly<Record<string, (options: GeneratorOptions) => ImageSet>> = {
  sprites,
  'multi-sprites': multiSprites,
  'multi-sprites-small': (options) => multiSprites({ ...options, size: options.size ?? 32, objects: [2, 3] }),
};

interface Published {
  readonly base: string;
  /** For each part, its files with their checksums. The first holds the images. */
  files(split: Split): Record<string, string | undefined>;
  /** For one file with no parts of its own: which images, by their place in it, belong to a part. */
  part?(split: Split | undefined): { has(index: number): boolean; end: number };
  readonly recipe?: Recipe;
  /** Where a system package installs it. */
  readonly installed?: string;
}

const TEST_SIZE = 10_000;

const idxFiles =
  (...md5: string[]): Published['files'] =>
  (split) => {
    const [prefix, at] = split === 'test' ? ['t10k', 2] : ['train', 0];
    return { [`${prefix}-images-idx3-ubyte.gz`]: md5[at], [`${prefix}-labels-idx1-ubyte.gz`]: md5[at + 1] };
  };

/** These files are in random order and larger than memory, so the test part comes first and 100,000 more are for training. */
const leadingTest: Published['part'] = (split) =>
  split === 'test'
    ? { has: () => true, end: TEST_SIZE }
    : { has: (index) => index >= TEST_SIZE, end: TEST_SIZE + 100_000 };

const MULTI_OBJECT = 'https://storage.googleapis.com/multi-object-datasets/';

export const PUBLISHED: Readonly<Record<string, Published>> = {
  dsprites: {
    base: 'https://github.com/google-deepmind/dsprites-dataset/raw/master/',
    files: () => ({ 'dsprites_ndarray_co1sh3sc6or40x32y32_64x64.npz': undefined }),
    part(split) {
      const test = new Set(new Random('dsprites').permutation(737_280).subarray(0, TEST_SIZE));
      return { has: (index) => split === undefined || test.has(index) === (split === 'test'), end: Infinity };
    },
  },
  'fashion-mnist': {
    base: 'https://raw.githubusercontent.com/zalandoresearch/fashion-mnist/master/data/fashion/',
    installed: '/usr/share/datasets/fashion-mnist',
    files: idxFiles(
      '8d4fb7e6c68d591d4c3dfef9ec88bf0d',
      '25c81989df183df01b3e8a0aad5dffbe',
      'bef4ecab320f06d8554ea6380940ec79',
      'bb300cfdad3c16e7a12a480ee83cd310',
    ),
  },
  mnist: {
    base: 'https://ossci-datasets.s3.amazonaws.com/mnist/',
    files: idxFiles(
      'f68b3c2dcbeaaa9fbdd348bbdeb94873',
      'd53e105ee54ea40749a09fcbcd1e9432',
      '9fb629c4189551a2d022fa330f9573f3',
      'ec29112dd5afa0611ce80d1b7f02629c',
    ),
  },
  'multi-dsprites': {
    base: `${MULTI_OBJECT}multi_dsprites/`,
    files: () => ({ 'multi_dsprites_colored_on_colored.tfrecords': undefined }),
    part: leadingTest,
  },
  clevr6: {
    base: `${MULTI_OBJECT}clevr_with_masks/`,
    files: () => ({ 'clevr_with_masks_train.tfrecords': undefined }),
    part: leadingTest,
    recipe: 'clevr6',
  },
};

/** The path of a published set's images, downloaded if no copy is at hand. */
export async function fetchPublished(name: string, split: Split, options: LoadOptions): Promise<string> {
  const { env } = process;
  const { cache = gsubCache(), mirror = env.GSUB_MIRROR } = options;
  const { base, files, installed } = PUBLISHED[name];
  const wanted = Object.entries(files(split));
  const holdsAll = (folder?: string): boolean =>
    !!folder && wanted.every(([file]) => existsSync(join(folder, file)));
  const folder = [join(cache, name), installed].find(holdsAll) ?? join(cache, name);
  for (const [file, md5] of wanted) {
    const url = (mirror ? `${mirror.replace(/\/$/, '')}/${name}/` : base) + file;
    await ensureDownloaded(join(folder, file), { url, md5 }, options.onDownload, options.signal);
  }
  return join(folder, wanted[0][0]);
}
