import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { dataSetNames } from '@gsub/datasets/node/internal';
import { checkModelOptions } from '@gsub/runs/options/internal';
import { parse } from 'yaml';
import { isMapping, isShipped, type Job, parseJob, type Settings } from './job.js';

const FORMAT = 1;
const MOST_RUNS = 100_000;

export type Label = string | number;

/** One point of the grid: its label along each axis, and its run. */
export interface Point {
  readonly labels: Readonly<Record<string, Label>>;
  readonly job: Job;
}

function readText(file: string): string {
  if (!existsSync(file)) throw new Error('there is no such file.');
  const bytes = readFileSync(file);
  const encoding = { 255: 'utf-16le', 254: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** An axis is a setting with a list of values, or any name with a mapping of labels to several settings each. */
function choicesOf(axis: string, given: unknown): [Label, Settings][] {
  const choices = isMapping(given)
    ? Object.entries(given).map(([label, settings]): [Label, Settings] => {
        if (settings === null || isMapping(settings)) return [label, settings ?? {}];
        throw new Error(`grid: ${axis}: ${label} must be a mapping of settings.`);
      })
    : [given]
        .flat()
        .map((value): [Label, Settings] => [
          typeof value === 'number' ? value : String(value),
          { [axis]: value },
        ]);
  if (choices.length === 0) throw new Error(`grid: ${axis} has no values.`);
  if (new Set(choices.map(([label]) => label)).size < choices.length)
    throw new Error(`grid: ${axis} has a value twice.`);
  return choices;
}

/** From paths beside the sweep file to paths beside the output folder, which other machines may mount elsewhere. */
function relocated(settings: Settings, home: string, out: string): Settings {
  const paths = ['data', 'labels', 'masks', 'segmenter'].flatMap((name) => {
    const path = settings[name];
    if (typeof path !== 'string') return [];
    const found = resolve(home, path);
    if (!existsSync(found) && !/[*?[{]/.test(path)) {
      if (name === 'data' ? dataSetNames.includes(path) : name === 'segmenter' && isShipped(path)) return [];
      throw new Error(
        `${name}: there is no ${found}${name === 'data' ? `, and the data sets are ${dataSetNames.join(', ')}` : ''}.`,
      );
    }
    return [[name, isAbsolute(path) ? path : `./${relative(out, found).replaceAll(sep, '/')}`]];
  });
  return { ...settings, ...Object.fromEntries(paths) };
}

function expand(document: unknown, home: string, out: string): Point[] {
  if (!isMapping(document)) throw new Error('it must be a mapping with settings and grid.');
  const { format = FORMAT, settings, grid, ...rest } = document;
  const version = typeof format === 'string' ? Number(format) : format;
  if (typeof version === 'number' && Number.isInteger(version) && version > FORMAT)
    throw new Error(`it has format ${version}, and this version reads ${FORMAT}. Upgrade gsub.`);
  if (version !== FORMAT) throw new Error(`format must be ${FORMAT}, not ${JSON.stringify(format)}.`);
  const [stray] = Object.keys(rest);
  if (stray !== undefined)
    throw new Error(`"${stray}" is not one of format, settings and grid. Flags go under settings.`);
  const [common, axes] = [settings ?? {}, grid ?? {}];
  if (!isMapping(common) || !isMapping(axes)) throw new Error('settings and grid must each be a mapping.');
  let points = [{ labels: {}, chosen: {} as Settings }];
  for (const [axis, given] of Object.entries(axes)) {
    const choices = choicesOf(axis, given);
    if (points.length * choices.length > MOST_RUNS)
      throw new Error(`the grid has over ${MOST_RUNS.toLocaleString('en')} runs.`);
    points = points.flatMap(({ labels, chosen }) =>
      choices.map(([label, more]) => {
        const twice = Object.keys(more).find((name) => Object.hasOwn(chosen, name));
        if (twice) throw new Error(`grid: two axes set ${twice}.`);
        return { labels: { ...labels, [axis]: label }, chosen: { ...chosen, ...more } };
      }),
    );
  }
  return points.map(({ labels, chosen }) => {
    try {
      const job = parseJob(relocated({ ...common, ...chosen }, home, out));
      checkModelOptions(job.flags);
      return { labels, job };
    } catch (error) {
      throw new Error(
        `${Object.keys(labels).length > 0 ? `at ${describe(labels)}: ` : ''}${(error as Error).message}`,
      );
    }
  });
}

export const describe = (labels: Point['labels']): string =>
  Object.entries(labels)
    .map(([axis, label]) => `${axis} ${label}`)
    .join(', ');

/** Reads a sweep file, in YAML or JSON, and checks every run before any starts. */
export function readPlan(file: string, out: string): Point[] {
  try {
    return expand(parse(readText(file), { logLevel: 'error', merge: true }), dirname(file), out);
  } catch (error) {
    const [message] = (error as Error).message.split(':\n');
    // The parser recurses, and so does the walk of an anchor that holds itself.
    const isTooDeep = /call stack|circular/i.test(message);
    throw new Error(
      `Cannot use ${file}: ${isTooDeep ? 'it is nested too deeply. A sweep has at most four levels.' : message}`,
    );
  }
}
