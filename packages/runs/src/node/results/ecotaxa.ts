// A zip for EcoTaxa: a picture of each object, and a table whose second row says which columns are text.
import { existsSync, realpathSync } from 'node:fs';
import { scaledAlone } from '@gsub/datasets/internal';
import { encodePng } from '@gsub/datasets/node';
import { writeZip } from '@gsub/datasets/node/internal';
import { csvCell, flattened, type ImageShape, range, shortest, UsageError } from '@gsub/support/internal';
import { readAsExplored } from '../../explore/prepare.js';
import type { RunFolder } from '../../explore/stored/run-folder.js';
import { Task } from '../../jobs/task.js';
import type { ExportOptions } from '../../options/results.js';
import { cellsOf, singleColumns } from '../../table/lookup.js';
import { type Column, JOIN, type Table } from '../../table/table.js';
import { fingerprintOfAll } from '../fingerprints.js';
import { readSource } from '../source.js';
import { galleryOf } from './gallery.js';

type Add = (
  object: number,
  values: ArrayLike<number>,
  shape: readonly number[],
  alpha?: boolean,
) => Promise<void>;

interface Field {
  readonly heading: string;
  readonly isNumber?: boolean;
  readonly cells: readonly string[];
}

const OWN_PREFIX = /^(object|sample|acq|process)_/;

function fieldOf(column: Column): Field {
  const { name, values, classes, spellings } = column;
  const plain = name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '_');
  const isNumber = ArrayBuffer.isView(values) && !classes;
  const spelt = (value: number, i: number): string =>
    Number.isFinite(value)
      ? (spellings?.[i] ?? String(Number.isInteger(value) ? value : shortest(Math.fround(value))))
      : '';
  return {
    heading: OWN_PREFIX.test(plain) ? plain : `object_${plain}`,
    isNumber,
    cells: isNumber ? Array.from(values, spelt) : cellsOf(column),
  };
}

/** A label is `validated`, and a guess `predicted`. An object with neither keeps what the user's table says. */
function annotationsOf(table: Table, theirs: ReadonlyMap<string, Field>): Field[] {
  const [labels, guesses] = ['label', 'predicted']
    .map((name) => table.find(name))
    .map((column) => column && cellsOf(column));
  const [categories, statuses] = ['category', 'status'].map(
    (part) => theirs.get(`object_annotation_${part}`)?.cells,
  );
  const pairs = range(table.count).map((i) => {
    const given = labels?.[i] || categories?.[i];
    if (given) return [given, (given === categories?.[i] && statuses?.[i]) || 'validated'];
    return guesses?.[i] ? [guesses[i], 'predicted'] : ['', ''];
  });
  return ['category', 'status'].map((part, i) => ({
    heading: `object_annotation_${part}`,
    cells: pairs.map((pair) => pair[i]),
  }));
}

function tableText(table: Table, files: readonly string[]): string {
  const columns = singleColumns(table).filter(
    ({ name }) => !['name', 'label', 'predicted', 'folder', 'img_file_name'].includes(name),
  );
  // The user's own come last here, and so take the place of one of ours with the same heading.
  const others = new Map(
    [...columns.filter(({ stage }) => stage !== JOIN), ...columns.filter(({ stage }) => stage === JOIN)]
      .map(fieldOf)
      .map((field) => [field.heading, field]),
  );
  const ids = others.get('object_id')?.cells;
  const areIds = ids?.every(Boolean) && new Set(ids).size === ids.length;
  const first: Field[] = [
    { heading: 'object_id', cells: ids && areIds ? ids : table.values<readonly string[]>('name') },
    { heading: 'img_file_name', cells: files },
    ...annotationsOf(table, others),
  ];
  const fields = [
    ...first,
    ...[...others.values()].filter(({ heading }) => !first.some((own) => own.heading === heading)),
  ];
  const rows = [
    fields.map(({ heading }) => csvCell(heading)),
    fields.map(({ isNumber }) => (isNumber ? '[f]' : '[t]')),
    ...range(table.count).map((i) => fields.map(({ cells }) => csvCell(cells[i]))),
  ];
  return rows.map((row) => `${row.join('\t')}\n`).join('');
}

/** False where the run's data is not to be found. */
async function addOriginals(
  folder: RunFolder,
  { onProgress, signal, out }: ExportOptions,
  add: Add,
): Promise<boolean> {
  const { flags: stored, preparation, fingerprint, count } = folder.run.data;
  const source = readSource(folder.path, stored);
  if (!source || !(existsSync(source.data) || /^[\w-]+$|[*?[{]/.test(source.data))) return false;
  if (existsSync(out) && existsSync(source.data) && realpathSync(out) === realpathSync(source.data))
    throw new UsageError(`\`out\` ${out} would write over the run's data. Choose another place.`);
  const flags = {
    ...source.flags,
    table: undefined,
    labels: undefined,
    labelColumn: undefined,
    innerMasks: undefined,
    // The preparation has its folder.
    segmenter: undefined,
  };
  let next = 0;
  const loaded = await readAsExplored(
    new Task(source.data, { ...flags, onProgress, signal }),
    flags,
    preparation,
    {
      async onOriginal({ items }) {
        for (const item of items.slice(0, count - next))
          await add(next++, scaledAlone(item, preparation), item.shape, item.alpha);
      },
    },
  );
  if (fingerprintOfAll(loaded) !== fingerprint)
    throw new Error(
      `The images in ${source.data} have changed since they were explored. Explore them again with \`update\`.`,
    );
  for (; next < count; next++)
    await add(next, loaded.images.image(next), loaded.images.shape, preparation.alpha);
  return true;
}

async function addStored(folder: RunFolder, table: Table, add: Add): Promise<void> {
  const gallery = galleryOf(folder, table);
  if (!gallery || !range(table.count).every(gallery.has))
    throw new Error(
      `The images of ${folder.path} are not to be found. To tell it where they are, explore them again with \`update\`.`,
    );
  for (const object of gallery.order) {
    const { grid, planes } = await gallery.asFound(object);
    const values = new Float32Array(planes.length * planes[0].length).map(
      (_, i) => planes[i % planes.length][Math.floor(i / planes.length)],
    );
    await add(object, values, [...grid, planes.length]);
  }
}

export function writeEcoTaxa(
  folder: RunFolder,
  table: Table,
  options: ExportOptions,
  note: (text: string) => void,
): Promise<void> {
  const digits = String(table.count - 1).length;
  const files = range(table.count).map((object) => `${String(object).padStart(digits, '0')}.png`);
  return writeZip(options.out, async (put) => {
    const add: Add = async (object, values, shape, alpha) => {
      const flat = flattened(values, shape);
      await put(files[object], await encodePng(flat.values, flat.shape as object as ImageShape, alpha));
    };
    await put('ecotaxa_export.tsv', Buffer.from(tableText(table, files)));
    if (await addOriginals(folder, options, add)) return;
    await addStored(folder, table, add);
    note(
      "The run's images are not to be found, so the pictures are the atlas's, which are resized and compressed.",
    );
  });
}
