// Python's keyword arguments are the command's flags, and go through the command's own parsers.
import { UsageError } from '@gsub/support/internal';
import type { Option } from 'commander';
import { respelt } from '../flag-words.js';
import { buildProgram } from '../program.js';

const { commands } = buildProgram(() => {});

export const keywordOf = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** By keyword. --no-centred is `centred=False`, and results need no --json. */
export function keywordsOf(command: string): Map<string, Option> {
  const { options = [] } = commands.find((known) => known.name() === command) ?? {};
  const kept = options.filter((option) => !option.negate && option.long !== '--json');
  return new Map(kept.map((option) => [keywordOf(option.attributeName()), option]));
}

/** A message of the library's, with its options as Python writes them. */
export const inKeywords = (message: string): string =>
  respelt(message, (name, value) => {
    const spelt = { true: 'True', false: 'False' }[value ?? ''] ?? value;
    return `\`${keywordOf(name)}${spelt === undefined ? '' : `=${spelt}`}\``;
  });

export const takesList = ({ flags }: Option): boolean => /<(list|patterns)>/.test(flags);

/** As it would be typed after the flag. */
function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.join(',');
  return value instanceof Object
    ? Object.entries(value)
        .map((pair) => pair.join('='))
        .join(',')
    : String(value);
}

function parsed(option: Option, value: unknown): unknown {
  if (option.isBoolean() !== (typeof value === 'boolean'))
    throw new Error(
      option.isBoolean() ? 'Expected True or False.' : 'Expected a value, and not True or False.',
    );
  if (option.isBoolean()) return value;
  if (takesList(option) && Array.isArray(value) && option.name() !== 'select-channels')
    return value.map(String);
  const text = option.name() === 'size' && Array.isArray(value) ? value.join('x') : textOf(value);
  return option.parseArg ? option.parseArg(text, undefined) : text;
}

/** The options that the command would hand to the library. */
export function optionsFrom(
  command: string,
  keywords: Readonly<Record<string, unknown>>,
): Record<string, unknown> {
  const known = keywordsOf(command);
  const options: Record<string, unknown> = {};
  for (const [keyword, value] of Object.entries(keywords)) {
    const option = known.get(keyword);
    if (!option) throw new UsageError(`${command} has no option \`${keyword}\`.`);
    try {
      options[option.attributeName()] = parsed(option, value);
    } catch (cause) {
      if (cause instanceof UsageError) throw cause;
      const shown = typeof value === 'boolean' ? (value ? 'True' : 'False') : JSON.stringify(value);
      throw new UsageError(`\`${keyword}\` cannot be ${shown}. ${(cause as Error).message}`);
    }
  }
  return options;
}
