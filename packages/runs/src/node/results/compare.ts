// Gives @gsub/comparison a run's objects, and writes what it finds.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, relative } from 'node:path';
import {
  analyse,
  type Condition,
  FIGURE_FILE,
  type Objects,
  type Question,
  reportOf,
  tablesOf,
} from '@gsub/comparison/internal';
import { joinTable, outputFormat } from '@gsub/datasets/node/internal';
import { listed, UsageError } from '@gsub/support/internal';
import { writeChunks, writeCsv } from '@gsub/support/node/internal';
import type { CompareOptions, Comparison } from '../../options/results.js';
import { userColumns } from '../../table/data-columns.js';
import { cellsOf, columnCalled, levelCalled, singleColumns } from '../../table/lookup.js';
import { clusterWords, MEASURE, measuresIn } from '../../table/measures.js';
import { type Column, JOIN, Table } from '../../table/table.js';
import { readSource } from '../source.js';
import { galleryOf } from './gallery.js';
import { readExplored } from './stored-table.js';

const conditionOf = (column: Column): Condition => ({ name: column.name, cells: cellsOf(column) });

/** The columns that say where an object is from and how it was treated. */
const conditionsIn = (table: Table): Condition[] =>
  singleColumns(table)
    .filter(
      ({ name, stage, values, classes }) =>
        stage === JOIN ||
        name === 'pixel_size' ||
        (name !== 'name' && name !== 'predicted' && (classes || !ArrayBuffer.isView(values))),
    )
    .map(conditionOf);

async function withTable(table: Table, file: string, note: (text: string) => void): Promise<Table> {
  const places = Object.fromEntries(
    conditionsIn(table).map(({ name, cells }) => [name.toLowerCase().replace(/^metadata_/, ''), cells]),
  );
  const joined = await joinTable(file, table.values<readonly string[]>('name'), places, note);
  const added = userColumns(joined.table, joined.texts);
  const isReplaced = ({ name, stage }: Column): boolean =>
    stage !== MEASURE &&
    name !== 'label' &&
    added.some((column) => column.name === name && (stage === JOIN || Object.hasOwn(places, name)));
  const changed = table.columns
    .filter(isReplaced)
    .filter(
      (old) =>
        String(cellsOf(old)) !== String(cellsOf(added.find(({ name }) => name === old.name) as Column)),
    );
  if (changed.length > 0)
    note(`The run has other cells in ${listed(changed.map(({ name }) => name))}. Took those of ${file}.`);
  return new Table(table.count)
    .add(table.columns.filter((column) => !isReplaced(column) || column.name === 'field'))
    .add(added);
}

function questionOf(table: Table, options: CompareOptions): Question {
  const called = (option: 'by' | 'replicate' | 'batch' | 'dose'): Condition | undefined =>
    options[option] === undefined ? undefined : conditionOf(columnCalled(table, options[option], option));
  const by = called('by') as Condition;
  const levelOf = (option: 'control' | 'positive'): string =>
    levelCalled(by.cells, String(options[option]).replace(`${by.name}=`, ''), by.name, option);
  if (options.control === undefined)
    throw new UsageError(`Name the \`control\`, from ${listed([...new Set(by.cells)].filter(Boolean), 40)}.`);
  return {
    by,
    control: levelOf('control'),
    positive: options.positive === undefined ? undefined : levelOf('positive'),
    replicate: called('replicate'),
    batch: options.batch === 'none' ? 'none' : called('batch'),
    dose: called('dose'),
    seed: options.seed ?? 0,
  };
}

export function objectsOf(table: Table): Objects {
  const { values, headings = [], axes } = table.find('embedding') as Column;
  const cluster = table.values<Int32Array>('cluster');
  return {
    count: table.count,
    conditions: conditionsIn(table),
    measures: measuresIn(table).map(({ name, unit, values: own }) => ({
      name,
      unit: String(unit ?? ''),
      values: own,
    })),
    embedding: {
      values: values as Float32Array,
      headings,
      axes,
      uncorrected: table.find('embedding_uncorrected')?.values as Float32Array | undefined,
    },
    cluster,
    clusterWords: clusterWords(table, cluster.reduce((a, b) => Math.max(a, b)) + 1),
  };
}

/** As a shell takes it. */
function commandOf(verb: string, subject: string, flags: object): string {
  const word = (value: unknown): string =>
    /^[\w./,=:+-]+$/.test(String(value)) ? String(value) : `'${String(value).replaceAll("'", "'\\''")}'`;
  const textOf = (value: unknown): unknown =>
    value instanceof Object && !Array.isArray(value)
      ? Object.entries(value).map((pair) => pair.join('='))
      : value;
  const parts = Object.entries(flags).flatMap(([name, value]) => {
    const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (name === 'centred' && value === false) return flag.replace('--', '--no-');
    if (value === undefined || value === false) return [];
    return value === true ? flag : [flag, word(name === 'size' ? [value].flat().join('x') : textOf(value))];
  });
  return ['gsub', verb, word(subject), ...parts].join(' ');
}

function checkOut(out: string): void {
  outputFormat(out, undefined, ['folder']);
  if (existsSync(join(out, 'report.html')) && !existsSync(join(out, 'groups.csv')))
    throw new Error(`${out} has a report.html that is not a comparison's. Choose another \`out\`.`);
}

export async function compareRun(run: string, options: CompareOptions): Promise<Comparison> {
  const { out, onNote, onProgress, signal, ...flags } = options;
  if (out !== undefined) checkOut(out);
  const notes: string[] = [];
  const note = (text: string): void => {
    notes.push(text);
    onNote?.(text);
  };
  const { folder, table: stored } = await readExplored(run, 'compare');
  const table = options.table === undefined ? stored : await withTable(stored, options.table, note);
  if (!folder.run.stages.has(MEASURE))
    note(
      'This run is from before the named measures and the stored pictures. To add them, explore it again with `update`.',
    );

  const analysis = await analyse(objectsOf(table), questionOf(table, options), {
    note,
    onGroup(done, total) {
      onProgress?.({ stage: 'comparing', done, total });
      signal?.throwIfAborted();
    },
  });
  const { name, flags: explored } = folder.run.data;
  const source = readSource(run, explored)?.data;
  const { sentences, html, figures } = await reportOf(analysis, {
    title: name,
    notes,
    gallery: galleryOf(folder, table),
    versions: `gsub ${createRequire(import.meta.url)('../../../package.json').version} on Node ${process.versions.node}`,
    commands: [
      commandOf('explore', source && isAbsolute(source) ? relative('.', source) : name, {
        ...explored,
        out: run,
      }),
      commandOf('compare', run, { ...flags, out }),
    ],
  });
  const { files, ...rows } = tablesOf(analysis);
  if (out !== undefined) {
    for (const [file, cells] of Object.entries(files)) await writeCsv(join(out, file), cells);
    for (const [file, text] of Object.entries({ ...figures, 'report.html': html }))
      await writeChunks(join(out, file), [text]);
    // An earlier comparison's figure would pass for one of these.
    for (const file of readdirSync(out))
      if (FIGURE_FILE.test(file) && !Object.hasOwn(figures, file)) rmSync(join(out, file));
  }
  return { sentences, ...rows, zPrime: analysis.zPrime, notes, html, figures };
}
