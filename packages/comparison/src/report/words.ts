// Numbers and names as the report's text has them.
import type { Feature } from '../features.js';
import type { Effect } from '../outcome.js';

/** A q below this is a finding. */
export const LEVEL = 0.05;

/** With a true minus sign. */
export const number = (value: number, digits = 3): string =>
  Number.isNaN(value)
    ? ''
    : value.toLocaleString('en', { maximumSignificantDigits: digits }).replace('-', '−');

export const signed = (value: number): string => (value > 0 ? '+' : '') + number(value);

export const probability = (value: number): string => number(value, 2);

/** "The file's units" are no unit to print after a number. */
export const unitOf = ({ unit }: Feature): string => (unit.startsWith('the file') ? '' : unit);

export function effectText({ feature, effect, low, high }: Effect): string {
  const [factor, unit] = feature.kind === 'share' ? [100, 'percentage points'] : [1, unitOf(feature)];
  const interval = Number.isNaN(low)
    ? ''
    : `, 95% interval ${number(factor * low)} to ${number(factor * high)}`;
  return `${feature.title} (${signed(factor * effect)}${unit && ` ${unit}`}${interval})`;
}
