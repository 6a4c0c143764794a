// The labels that came with the data, the reader's changes to them, and a classifier's guesses for the rest.
import { type Guesses, guessLabels } from '@gsub/analysis/internal';
import { plural } from '@gsub/support/internal';
import {
  type Column,
  cellOf,
  columnOf,
  content,
  count,
  everyObject,
  nameOf,
  tileOf,
  vectors,
} from './data.js';
import { state, update } from './state.js';

const KEY = `gsub atlas ${content.id}`;
const UNDO_DEPTH = 30;
// A batch on another run's map has that run's guesses under the plain names.
const SUFFIX = columnOf('predicted') ? ' from these labels' : '';
export const GUESS_COLUMN = `predicted${SUFFIX}`;
const stored = columnOf('label');
const given = everyObject.map((object) => (stored ? String(cellOf(stored, object)) : ''));

/** Each object's label, or nothing. */
let labels = [...given];
const history: string[][] = [];

export const labelling = {
  column: { name: 'label', levels: [], values: new Int32Array(count) } as Column & {
    levels: readonly string[];
  },
  counts: [] as number[],
  guesses: undefined as Guesses | undefined,
  keptIn: 'browser' as 'browser' | 'notebook' | 'nowhere',
  canUndo: (): boolean => history.length > 0,
  of: (object: number): string => labels[object],
};

let timer: ReturnType<typeof setTimeout> | undefined;

function refresh(): void {
  // A label keeps its colour and its key as others come and go.
  const used = new Set(labels);
  const levels = [...new Set([...(stored?.levels ?? []), ...labelling.column.levels, ...used])].filter(
    (level) => level && used.has(level),
  );
  const codes = new Map(levels.map((level, code) => [level, code]));
  const values = Int32Array.from(labels, (label) => codes.get(label) ?? -1);
  if (levels.join('\n') !== labelling.column.levels.join('\n')) labelling.guesses = undefined;
  labelling.column = { name: 'label', levels, values };
  labelling.counts = levels.map(() => 0);
  for (const code of values) if (code >= 0) labelling.counts[code]++;
  update({ labelling: state.labelling + 1 });
  clearTimeout(timer);
  timer = setTimeout(() => {
    labelling.guesses = guessLabels(vectors, values, levels.length, columnOf('field')?.values);
    update({ labelling: state.labelling + 1 });
  }, 30);
}

/** Each label that differs from the data's, with its objects' numbers. */
type Changes = [label: string, objects: number[]][];

export function labelChanges(): Changes {
  const changes = new Map<string, number[]>();
  for (const object of everyObject)
    if (labels[object] !== given[object])
      changes.get(labels[object])?.push(object) ?? changes.set(labels[object], [object]);
  return [...changes];
}

function applyChanges(changes: Changes): void {
  labels = [...given];
  for (const [label, objects] of changes)
    for (const object of objects) if (object in labels) labels[object] = String(label);
}

/** From now on a notebook keeps the labels, and these are its changes. */
export function takeChanges(changes: Changes): void {
  labelling.keptIn = 'notebook';
  applyChanges(changes);
  refresh();
}

function save(): void {
  if (labelling.keptIn === 'notebook') return;
  try {
    localStorage.setItem(KEY, JSON.stringify(labelChanges()));
    labelling.keptIn = 'browser';
  } catch {
    labelling.keptIn = 'nowhere';
  }
}

function load(): void {
  try {
    applyChanges(JSON.parse(localStorage.getItem(KEY) ?? '[]'));
  } catch {
    labelling.keptIn = 'nowhere';
  }
  refresh();
}

export function startLabelling(): void {
  load();
  // Another tab with this atlas must not undo this one's work when it next saves.
  addEventListener('storage', ({ key }) => key === KEY && load());
}

/** An empty label removes theirs. */
export function setLabel(objects: readonly number[], text: string): void {
  const label = text.trim().normalize('NFC');
  history.push([...labels]);
  if (history.length > UNDO_DEPTH) history.shift();
  for (const object of objects) labels[object] = label;
  save();
  refresh();
  update({
    message: label
      ? `Labelled ${plural(objects.length, 'object')} “${label}”.`
      : `Removed the labels of ${plural(objects.length, 'object')}.`,
  });
}

export function undo(): void {
  labels = history.pop() ?? labels;
  save();
  refresh();
  update({ message: 'Undid the last change to the labels.' });
}

/** An object's own label where it has one, and otherwise the guess. */
export function guessColumns(): Column[] {
  const { column, guesses } = labelling;
  if (!guesses) return [];
  return [
    {
      name: GUESS_COLUMN,
      levels: column.levels,
      values: guesses.predicted.map((guess, object) =>
        column.values[object] < 0 ? guess : column.values[object],
      ),
    },
    {
      name: `probability${SUFFIX}`,
      values: guesses.probability.map((chance, object) => (column.values[object] < 0 ? chance : 1)),
    },
  ];
}

/** Objects with pictures and no label, the least certain first. */
export function leastCertain(): number[] {
  const { probability = [] } = labelling.guesses ?? {};
  return everyObject
    .filter((object) => !labels[object] && tileOf[object] >= 0)
    .sort((a, b) => probability[a] - probability[b]);
}

/** Labelled objects that the classifier takes for something else, the surest first. */
export function doubted(): number[] {
  const { guesses, column, counts } = labelling;
  if (!guesses) return [];
  return everyObject
    .filter(
      (object) =>
        tileOf[object] >= 0 &&
        counts[column.values[object]] > 1 &&
        guesses.predicted[object] !== column.values[object],
    )
    .sort((a, b) => guesses.probability[b] - guesses.probability[a]);
}

export const labelRows = (): string[][] => [
  ['name', 'label'],
  ...everyObject.flatMap((object) => (labels[object] ? [[nameOf(object), labels[object]]] : [])),
];
