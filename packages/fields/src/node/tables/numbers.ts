const WITH_COMMA = /^[-+]?\d+,\d+(e[-+]?\d+)?$/i;
/** 1,000 is a thousand in some countries and one in others. */
const UNCLEAR = /^[-+]?[1-9]\d{0,2},\d{3}$/;
const WHOLE_OR_MISSING = /^([-+]?\d+(e[-+]?\d+)?|na|nan|n\/a|)$/i;

/** A column of numbers as programs read them: with a point for a decimal comma, and a hyphen for a minus sign. */
export function withPlainNumbers(
  cells: readonly string[],
  onUnclear: (cell: string) => void,
): readonly string[] {
  const plain = cells.map((cell) => cell.replace(/^\u2212(?=\d[\d.,]*$)/, '-'));
  const decimals = plain.filter((cell) => !WHOLE_OR_MISSING.test(cell));
  if (decimals.length === 0 || !decimals.every((cell) => WITH_COMMA.test(cell))) return plain;
  if (!decimals.every((cell) => UNCLEAR.test(cell))) return plain.map((cell) => cell.replace(',', '.'));
  onUnclear(decimals[0]);
  return plain;
}
