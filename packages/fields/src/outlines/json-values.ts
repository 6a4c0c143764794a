// Looks into JSON that may have any shape.

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What is under these keys in turn, or undefined. */
export const dig = (value: unknown, ...keys: string[]): unknown =>
  keys.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);

export const listIn = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

export const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

export const areNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every(Number.isFinite);

/** The objects' own numbers where all have one, and otherwise their places from 1. */
export const numbersOr = (ids: readonly unknown[]): number[] =>
  ids.every((id) => Number.isSafeInteger(id) && (id as number) >= 0)
    ? (ids as number[])
    : ids.map((_, i) => i + 1);
