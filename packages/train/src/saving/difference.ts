export interface Difference {
  /** The keys that lead to it. */
  readonly path: readonly string[];
  /** Each as JSON, or undefined where it is missing. */
  readonly was?: string;
  readonly now?: string;
}

/** Where two JSON values first differ. A list is compared whole. */
export function firstDifference(
  stored: unknown,
  given: unknown,
  path: readonly string[] = [],
): Difference | undefined {
  const [was, now] = [JSON.stringify(stored), JSON.stringify(given)];
  if (was === now) return undefined;
  if (!(stored instanceof Object && given instanceof Object) || Array.isArray(stored))
    return { path, was, now };
  const at = (value: object, key: string): unknown => (value as Record<string, unknown>)[key];
  return Object.keys({ ...stored, ...given })
    .map((key) => firstDifference(at(stored, key), at(given, key), [...path, key]))
    .find(Boolean);
}
