// A user's own naming, such as "Channel1-{n}-{well}.tif".
import { DataError, UsageError } from '@gsub/support/internal';
import { parseName } from './namings.js';
import type { ParsedName } from './origin.js';
import { stemOf } from './words.js';

/** What these parts match. Any other matches any text within a file's or a folder's name. */
const PARTS: Readonly<Record<string, string>> = {
  n: '\\d+',
  well: 'r\\d\\d?c\\d\\d?|[a-z]{1,2}[-_ ]{0,3}\\d{1,3}',
  row: '[a-z]{1,2}|\\d\\d?',
  column: '\\d{1,3}',
};
/** Each free part multiplies the ways to read a name. */
const MOST_FREE = 8;

const nameOf = (token: string): string | undefined =>
  /^\{(.*)\}$/s.exec(token)?.[1].replace(/^col$/, 'column');
const isFree = (token: string): boolean => token === '*' || !Object.hasOwn(PARTS, nameOf(token) ?? 'n');

function tokensOf(pattern: string): string[] {
  const tokens = pattern
    .replace(/\*+/g, '*')
    .split(/(\{[^{}]*\}|\*)/)
    .filter(Boolean);
  const names = tokens.flatMap((token) => nameOf(token) ?? []);
  const refuse = (why: string): never => {
    throw new UsageError(`\`namePattern\` ${why}. An example is "{plate}_{well}_s{site}_{channel}.tif".`);
  };
  if (names.length === 0) refuse('has no part in braces');
  if (tokens.some((token) => nameOf(token) === undefined && /[{}]/.test(token)))
    refuse('has a brace with no partner');
  const odd = names.find((name) => !/^[a-z]\w*$/i.test(name) || name === 'thumbnail' || name === 'serial');
  if (odd !== undefined) refuse(`cannot have the part {${odd}}`);
  const twice = names.find((name, i) => name !== 'n' && names.indexOf(name) < i);
  if (twice) refuse(`has {${twice}} twice`);
  if (names.includes('row') !== names.includes('column')) refuse('needs both {row} and {column}, or neither');
  if (tokens.some((token, i) => i > 0 && isFree(token) && isFree(tokens[i - 1])))
    refuse('needs some text between two parts that match any text');
  if (tokens.filter(isFree).length > MOST_FREE)
    refuse(`may have up to ${MOST_FREE} parts that match any text`);
  return tokens;
}

function compile(tokens: readonly string[], free: string, end: string): RegExp {
  const sources = tokens.map((token) => {
    const name = nameOf(token);
    if (token === '*') return '[^/]*?';
    if (name === undefined) return token.replace(/[^\w/]/g, '\\$&');
    return `(?${name === 'n' ? ':' : `<${name}>`}${Object.hasOwn(PARTS, name) ? PARTS[name] : free})`;
  });
  return new RegExp(`(?:^|/)${sources.join('')}${end}`, 'id');
}

/**
 * What reads a name by the pattern, which must match the end of its path. The extension may be left out.
 * With `isLoose`, other words and another extension may follow, as they do in a mask's name.
 */
export function namePatternReader(
  pattern: string,
  isLoose = false,
): (name: string) => ParsedName | undefined {
  const hasExtension = /\.(\w+|\*)$/.test(pattern);
  const tokens = tokensOf(isLoose ? stemOf(pattern) : pattern);
  const end = isLoose ? '(?![a-z\\d])[^/]*$' : hasExtension ? '$' : '(?:(?:\\.ome)?\\.\\w+(?:\\.gz)?)?$';
  const [shortest, longest] = ['[^/]+?', '[^/]+'].map((free) => compile(tokens, free, end));
  const mayDiffer = !isLoose && !tokens.includes('*') && tokens.filter(isFree).length > 1;
  // Without its extension, so that a last part cannot take that in.
  const textOf = (name: string): string => (hasExtension ? name : stemOf(name));
  return (name) => {
    const [one, other] = mayDiffer ? [shortest, longest].map((way) => way.exec(textOf(name))?.groups) : [];
    const unclear = Object.keys(one ?? {}).find((part) => one?.[part] !== other?.[part]);
    if (unclear)
      throw new DataError(
        name,
        `by \`namePattern\`, its {${unclear}} could be "${one?.[unclear]}" or "${other?.[unclear]}". Spell out more of the name`,
      );
    return parseName(name, shortest);
  };
}
