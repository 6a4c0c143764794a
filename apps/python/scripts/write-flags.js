// Writes src/gsub/_flags.py from the command's own table of flags. A test holds the file to this.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { keywordsOf, takesList } from '../../cli/dist/python/keywords.js';

export const FILE = fileURLToPath(new URL('../src/gsub/_flags.py', import.meta.url));

/** By what the help calls a flag's value. Any other is text. */
const BY_VALUE = {
  n: 'int',
  channel: 'int',
  path: 'Path',
  file: 'Path',
  folder: 'Path',
  run: 'Path',
  pixels: 'float',
  length: 'float | str',
  side: 'int | Sequence[int]',
  sides: 'Mapping[str, int]',
  'z,y,x': 'Sequence[float]',
  'low,high': 'Sequence[float] | Literal["auto"]',
  k: 'int | Literal["auto"]',
  value: 'str | float',
  'column=value': 'str | Mapping[str, object]',
};
const IN_MEMORY = { masks: 'Images', inner_masks: 'Images', labels: 'Labels', table: 'Table' };

function typeOf(keyword, option) {
  if (IN_MEMORY[keyword]) return IN_MEMORY[keyword];
  if (option.isBoolean()) return 'bool';
  if (option.argChoices) return `Literal[${option.argChoices.map((choice) => `"${choice}"`).join(', ')}]`;
  if (takesList(option)) return 'str | int | Sequence[str | int]';
  return BY_VALUE[/<(.*)>/.exec(option.flags)[1]] ?? 'str';
}

const OF_A_RUN = [
  'out',
  'resume',
  'overwrite',
  'update',
  'like',
  'queue',
  'parts',
  'checkpoint_every',
  'backend',
  'kernels',
];
const OF_TABLES = ['labels', 'label_column', 'table', 'batch', 'control'];
const cutsFields = (option) =>
  option.helpGroupHeading?.startsWith('Cutting') || option.name() === 'inner-masks';

/** Each class, its command, and the flags that it leaves out: those that are arguments, or that a result in memory has no use for. */
const CLASSES = [
  ['ExploreFlags', 'explore', (keyword) => ['out', 'labels', 'masks'].includes(keyword)],
  [
    'EmbedderFlags',
    'explore',
    (keyword, option) => [...OF_A_RUN, ...OF_TABLES].includes(keyword) || cutsFields(option),
  ],
  ['EncodeFlags', 'encode', (keyword) => ['out', 'shard', 'queue', 'parts'].includes(keyword)],
  ['ApplyFlags', 'align', (keyword) => keyword === 'out'],
  ['CompareFlags', 'compare', (keyword) => ['out', 'by'].includes(keyword)],
];

function classOf([name, command, isLeftOut]) {
  const fields = [...keywordsOf(command)]
    .filter(([keyword, option]) => !isLeftOut(keyword, option))
    .map(
      ([keyword, option]) =>
        `    ${keyword}: ${typeOf(keyword, option)} | None\n    ${JSON.stringify(option.description)}\n`,
    );
  return `class ${name}(TypedDict, total=False):\n    """Flags of \`gsub ${command}\`."""\n\n${fields.join('')}`;
}

export const flagsModule =
  () => `"""Written by scripts/write-flags.js from the command's flags. Do not edit it."""

from collections.abc import Mapping, Sequence
from typing import Literal, TypedDict

from ._images import Images, Path
from ._inputs import Labels, Table


${CLASSES.map(classOf).join('\n\n')}`;

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(FILE, flagsModule());
