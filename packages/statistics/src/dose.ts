import { argMax, mean, range } from '@gsub/support/internal';
import { scatterOf } from './moments.js';
import { studentQuantile } from './student.js';

/** The four-parameter logistic curve. */
export interface DoseCurve {
  /** The response with no dose, and how far the greatest dose moves it. */
  readonly start: number;
  readonly span: number;
  readonly ec50: number;
  /** The EC50's 95% interval, from the profile of the likelihood. */
  readonly interval: readonly [number, number];
  readonly slope: number;
  /** The share of the responses' variance that it explains. */
  readonly explained: number;
}

const PARAMETERS = 4;
const SLOPES = range(25).map((i) => 0.5 * 2 ** (i / 8));
const STEPS = 400;

const occupancy = (dose: number, ec50: number, slope: number): number => 1 / (1 + (ec50 / dose) ** slope);

export const responseAt = ({ start, span, ec50, slope }: DoseCurve, dose: number): number =>
  start + span * occupancy(dose, ec50, slope);

/** By least squares, with the EC50 sought within ten times the doses' range. Doses are from 0. Undefined with under four above 0. */
export function fitDoseCurve(doses: readonly number[], responses: readonly number[]): DoseCurve | undefined {
  const given = [...new Set(doses)].filter((dose) => dose > 0).sort((a, b) => a - b);
  if (given.length < PARAMETERS) return undefined;
  const [least, most] = [given[0] / 10, given[given.length - 1] * 10];
  const [centre, scatter] = [mean(responses), scatterOf(responses)];
  function fitAt(ec50: number, slope: number): Omit<DoseCurve, 'interval'> {
    const shares = doses.map((dose) => occupancy(dose, ec50, slope));
    const product = shares.reduce((sum, share, i) => sum + share * (responses[i] - centre), 0);
    const span = product / scatterOf(shares);
    return {
      start: centre - span * mean(shares),
      span,
      ec50,
      slope,
      explained: (span * product) / scatter || 0,
    };
  }
  const bestOf = <Fit extends { explained: number }>(fits: readonly Fit[]): Fit =>
    fits[argMax(fits.map(({ explained }) => explained))];
  const profile = range(STEPS + 1).map((step) =>
    bestOf(SLOPES.map((slope) => fitAt(least * (most / least) ** (step / STEPS), slope))),
  );
  const best = bestOf(profile);
  const freedom = Math.max(1, doses.length - PARAMETERS);
  const allowed = (1 - best.explained) * (1 + studentQuantile(0.975, freedom) ** 2 / freedom);
  const likely = profile.filter((fit) => fit === best || 1 - fit.explained <= allowed);
  return { ...best, interval: [likely[0].ec50, likely[likely.length - 1].ec50] };
}
