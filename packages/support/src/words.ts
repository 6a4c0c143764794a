export const plural = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Three significant digits. */
export const figure = (value: number): string =>
  value === 0 ? '0' : Math.abs(value) < 0.1 ? value.toExponential(2) : value.toPrecision(3);

/** Up to `most` of them, as in "a, b, c and 5 more". */
export function listed(items: readonly (string | number)[], most = 6): string {
  const parts =
    items.length > most
      ? [...items.slice(0, most), `${(items.length - most).toLocaleString('en')} more`]
      : items;
  return parts.length < 2 ? parts.join('') : `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}`;
}
