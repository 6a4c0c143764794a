interface Kind {
  readonly wanted: string;
  accepts(value: unknown): boolean;
}

const number = (wanted: string, accepts: (value: number) => boolean): Kind => ({
  wanted,
  accepts: (value) => typeof value === 'number' && accepts(value),
});

const count = number('a positive whole number', (value) => Number.isInteger(value) && value > 0);

const list = (items: string, accepts: (item: unknown) => boolean): Kind => ({
  wanted: `a list of ${items}`,
  accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(accepts),
});

type KindName =
  | 'count'
  | 'needed count'
  | 'count from 0'
  | 'count or auto'
  | 'positive'
  | 'share'
  | 'text'
  | 'texts'
  | 'indices'
  | 'function';

const KINDS: Record<KindName, Kind> = {
  count,
  'needed count': count,
  'count from 0': number('a whole number from 0', (value) => Number.isInteger(value) && value >= 0),
  'count or auto': {
    wanted: `${count.wanted} or 'auto'`,
    accepts: (value) => value === 'auto' || count.accepts(value),
  },
  positive: number('a positive number', (value) => value > 0 && value < Infinity),
  share: number('from 0 and below 1', (value) => value >= 0 && value < 1),
  text: { wanted: 'text', accepts: (value) => typeof value === 'string' },
  texts: list('texts', (item) => typeof item === 'string' && item !== ''),
  indices: list('whole numbers from 0', (item) => Number.isInteger(item) && (item as number) >= 0),
  function: { wanted: 'a function', accepts: (value) => typeof value === 'function' },
};

/** A kind of value, anything, or one of a list. */
export type SettingRule = keyof typeof KINDS | 'any' | readonly unknown[];

/** Options that cannot go together, or do not apply. The command line exits with 2 for it. */
export class UsageError extends TypeError {}

/** Rules that allow these options, and leave their values to be checked where they are used. */
export const anyOf = <Name extends string>(...names: Name[]): Record<Name, 'any'> =>
  Object.fromEntries(names.map((name) => [name, 'any'])) as Record<Name, 'any'>;

/** The options that `rules` names and that are set, for passing on to a call that takes only those. */
export const pick = <T extends object, Rules extends object>(
  options: T,
  rules: Rules,
): Pick<T, keyof T & keyof Rules> =>
  Object.fromEntries(
    Object.entries(options).filter(([name, value]) => Object.hasOwn(rules, name) && value !== undefined),
  ) as Pick<T, keyof T & keyof Rules>;

/** The options that are set, so that spreading them over defaults replaces none with undefined. */
export const withoutUndefined = <T extends object>(options: T): Partial<T> =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<T>;

/** Refuses options that would be ignored, numbers out of range, and choices that are not on their list. */
export function checkSettings(
  call: string,
  settings: object,
  rules: Readonly<Record<string, SettingRule>>,
): void {
  if (typeof settings !== 'object' && settings !== undefined)
    throw new TypeError(`${call}: the options must be an object, but got ${settings}.`);
  const given: Record<string, unknown> = { ...settings };
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(rules, key));
  if (unknown)
    throw new TypeError(`${call}: unknown option "${unknown}". It takes ${Object.keys(rules).join(', ')}.`);
  for (const [key, rule] of Object.entries(rules)) {
    const value = given[key];
    if (rule === 'any' || (value === undefined && rule !== 'needed count')) continue;
    if (typeof rule === 'string' ? KINDS[rule].accepts(value) : rule.includes(value)) continue;
    const wanted = typeof rule === 'string' ? KINDS[rule].wanted : `one of ${rule.join(', ')}`;
    throw new RangeError(`${call}: ${key} must be ${wanted}, but got ${value}.`);
  }
}
