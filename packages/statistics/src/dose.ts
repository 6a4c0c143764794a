import { mean, range } from '@gsub/support/internal';
import { scatterOf } from './moments.js';

/** The four-parameter logistic curve. */
export interface DoseCurve {
  /** The response with no dose, and how far the greatest dose moves it. */
  readonly start: number;
  readonly span: number;
  readonly ec50: number;
  readonly slope: number;
  /** The share of the responses' variance that it explains. */
  readonly explained: number;
}

const LEAST_DOSES = 4;
const SLOPES = range(25).map((i) => 0.5 * 2 ** (i / 8));
const STEPS = 400;

const occupancy = (dose: number, ec50: number, slope: number): number => 1 / (1 + (ec50 / dose) ** slope);

export const responseAt = ({ start, span, ec50, slope }: DoseCurve, dose: number): number =>
  start + span * occupancy(dose, ec50, slope);

/** By least squares, with the EC50 sought within ten times the doses' range. Doses are from 0. Undefined with under four above 0. */
export function fitDoseCurve(doses: readonly number[], responses: readonly number[]): DoseCurve | undefined {
  const given = [...new Set(doses)].filter((dose) => dose > 0).sort((a, b) => a - b);
  if (given.length < LEAST_DOSES) return undefined;
  const [least, most] = [given[0] / 10, given[given.length - 1] * 10];
  const [centre, scatter] = [mean(responses), scatterOf(responses)];
  let best: DoseCurve | undefined;
  for (const ec50 of range(STEPS + 1).map((step) => least * (most / least) ** (step / STEPS))) {
    for (const slope of SLOPES) {
      const shares = doses.map((dose) => occupancy(dose, ec50, slope));
      const product = shares.reduce((sum, share, i) => sum + share * (responses[i] - centre), 0);
      const span = product / scatterOf(shares);
      const explained = (span * product) / scatter;
      if (explained > (best?.explained ?? 0))
        best = { start: centre - span * mean(shares), span, ec50, slope, explained };
    }
  }
  return best;
}
