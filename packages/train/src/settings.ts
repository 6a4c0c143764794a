interface Kind {
  readonly wanted: string;
  accepts(value: number): boolean;
}

const count: Kind = {
  wanted: 'a positive whole number',
  accepts: (value) => Number.isInteger(value) && value > 0,
};

const KINDS: Record<'count' | 'needed count' | 'count from 0' | 'positive' | 'share', Kind> = {
  count,
  'needed count': count,
  'count from 0': {
    wanted: 'a whole number from 0',
    accepts: (value) => Number.isInteger(value) && value >= 0,
  },
  positive: { wanted: 'a positive number', accepts: (value) => value > 0 && value < Infinity },
  share: { wanted: 'from 0 and below 1', accepts: (value) => value >= 0 && value < 1 },
};

/** A kind of number, anything, or one of a list. */
export type SettingRule = keyof typeof KINDS | 'any' | readonly unknown[];

/** Refuses options that would be ignored, numbers out of range, and choices that are not on their list. */
export function checkSettings(
  call: string,
  settings: object,
  rules: Readonly<Record<string, SettingRule>>,
): void {
  const given: Record<string, unknown> = { ...settings };
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(rules, key));
  if (unknown)
    throw new TypeError(`${call}: unknown option "${unknown}". It takes ${Object.keys(rules).join(', ')}.`);
  for (const [key, rule] of Object.entries(rules)) {
    const value = given[key];
    if (rule === 'any' || (value === undefined && rule !== 'needed count')) continue;
    if (
      typeof rule === 'string'
        ? typeof value === 'number' && KINDS[rule].accepts(value)
        : rule.includes(value)
    )
      continue;
    const wanted = typeof rule === 'string' ? KINDS[rule].wanted : `one of ${rule.join(', ')}`;
    throw new RangeError(`${call}: ${key} must be ${wanted}, but got ${value}.`);
  }
}
