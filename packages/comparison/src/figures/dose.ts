import { chart, column, type Panel, Plot, row, titled } from '@gsub/report/internal';
import { type DoseCurve, fitDoseCurve, profileOf, responseAt } from '@gsub/statistics/internal';
import { groupBy, mean, range } from '@gsub/support/internal';
import type { Analysis } from '../analysis.js';
import type { Feature } from '../features.js';
import type { Condition } from '../inputs.js';
import type { Outcome } from '../outcome.js';
import { byInterest, differs } from '../report/sentences.js';
import { number } from '../report/words.js';
import { axisTitle, type Figure, PALETTE, short } from './figure.js';

const MOST_CURVES = 9;
/** A curve that explains less is not drawn. */
const LEAST_EXPLAINED = 0.5;

interface Series {
  readonly name: string;
  readonly feature: Feature;
  /** Each replicate at each dose. The control's dose is 0. */
  readonly points: readonly { readonly dose: number; readonly y: number }[];
  readonly isFinding: boolean;
}

/** A column with negative numbers holds the doses' logarithms. */
const readerOf = ({ cells }: Condition): ((cell: string) => number) =>
  cells.some((cell) => Number(cell) < 0)
    ? (cell) => 10 ** Number(cell || Number.NaN)
    : (cell) => Number(cell || Number.NaN);

function seriesOf(
  name: string,
  outcomes: readonly Outcome[],
  { design: { replicates }, question, objects }: Analysis,
  dose: Condition,
): Series {
  const [
    {
      effects,
      sides: [, controls],
    },
  ] = byInterest(outcomes);
  const [{ feature }] = effects;
  const read = readerOf(dose);
  const parts = [
    ...controls.map((i) => ({ dose: 0, i, own: replicates[i].objects })),
    ...outcomes.flatMap(({ sides: [side] }) =>
      side.flatMap((i) =>
        [...groupBy(replicates[i].objects, (object) => read(dose.cells[object]))].map(([amount, own]) => ({
          dose: amount,
          i,
          own,
        })),
      ),
    ),
  ].filter((part) => Number.isFinite(part.dose));
  const members = parts.map(({ own }) => own);
  const cluster = Number(feature.name.replace('cluster_', ''));
  const values = feature.objects
    ? profileOf(feature.objects, members).medians
    : members.map((own) => mean(own.map((object) => Number(objects.cluster[object] === cluster))));
  // Each batch is moved so that its controls are level with all the controls.
  const levelOf = (some: readonly number[]): number => mean(some.map((i) => feature.values[i]));
  const offsets = new Map(
    [...groupBy(controls, (i) => replicates[i].batch)].map(([batch, own]) => [
      batch,
      levelOf(own) - levelOf(controls),
    ]),
  );
  const points = parts
    .map(({ dose: amount, i }, k) => ({
      dose: amount,
      y: values[k] - (offsets.get(replicates[i].batch) ?? 0),
    }))
    .filter(({ y }) => Number.isFinite(y));
  return {
    name: name || question.by.name,
    feature,
    points,
    isFinding: outcomes.some(differs) || outcomes.length > 1,
  };
}

function panelOf({ name, feature, points }: Series, title: string, curve?: DoseCurve): Panel {
  const doses = [...new Set(points.map(({ dose }) => dose))].filter(Boolean).sort((a, b) => a - b);
  const [least, most] = [doses[0], doses[doses.length - 1]];
  // A logarithmic axis has no 0, so the control stands a little to the left.
  const zero = least / Math.max(3, (most / least) ** 0.25);
  const line = curve
    ? range(61)
        .map((i) => least * (most / least) ** (i / 60))
        .map((x) => ({ x, y: responseAt(curve, x) }))
    : [];
  const ticks = [zero, ...doses.filter((_, i) => i % Math.ceil(doses.length / 6) === 0)];
  return titled(
    short(name),
    chart({
      width: 330,
      height: 250,
      marginLeft: 68,
      x: {
        inset: 10,
        ticks: ticks.map(Math.log10),
        tickFormat: (_: number, i: number) =>
          i === 0 ? '0' : ticks[i] < 1e-3 ? ticks[i].toExponential(0) : number(ticks[i], 2),
        label: title,
        labelAnchor: 'center',
        labelArrow: false,
        line: true,
      },
      y: {
        label: axisTitle(feature),
        labelAnchor: 'center',
        labelArrow: false,
        nice: true,
        line: true,
        ticks: 5,
      },
      color: { type: 'identity' },
      marks: [
        Plot.line(line, { x: ({ x }) => Math.log10(x), y: 'y', stroke: PALETTE[1], strokeWidth: 2 }),
        Plot.dot(points, {
          x: ({ dose }) => Math.log10(dose || zero),
          y: 'y',
          r: 4,
          fill: ({ dose }) => PALETTE[Number(dose > 0)],
          stroke: '#fff',
          strokeWidth: 0.8,
        }),
      ],
    }),
  );
}

function sentenceOf({ name, feature, points }: Series, curve: DoseCurve, title: string): string {
  const doses = points.map(({ dose }) => dose).filter(Boolean);
  const moves = `${feature.title} ${curve.span > 0 ? 'rises' : 'falls'} with the dose of ${name}`;
  // The middle of a curve is only known where the doses reach well past it.
  const isBracketed =
    curve.interval[0] > Math.min(...doses) / 3 &&
    curve.interval[1] < Math.max(...doses) &&
    (responseAt(curve, Math.max(...doses)) - curve.start) / curve.span > 0.8;
  return isBracketed
    ? `${moves}, and is half way (EC50) at a ${title} of ${number(curve.ec50, 2)}, 95% interval ${curve.interval.map((end) => number(end, 2)).join(' to ')}. The curve explains ${Math.round(100 * curve.explained)}% of the variance.`
    : `${moves}, but the doses do not span the curve, so there is no EC50.`;
}

/** A curve for each group that has several doses. Where the groups are the doses, one curve goes through them all. */
export function doseFigure(analysis: Analysis): (Figure & { sentences: string[] }) | undefined {
  const { dose, by } = analysis.question;
  if (!dose) return undefined;
  const usable = byInterest(analysis.outcomes).filter(({ confoundedWith }) => !confoundedWith);
  const dosesIn = ({ points }: Series): number =>
    new Set(points.map((point) => point.dose).filter(Boolean)).size;
  const all =
    by.name === dose.name && usable.length > 0
      ? [seriesOf('', usable, analysis, dose)]
      : usable.map((outcome) => seriesOf(outcome.group, [outcome], analysis, dose));
  const several = all.filter((series) => dosesIn(series) > 1);
  const shown = (several.length > 0 ? several : all.filter(dosesIn)).slice(0, MOST_CURVES);
  if (shown.length === 0) return undefined;
  const title = short(readerOf(dose)('0') === 0 ? dose.name : `10^${dose.name}`);
  const curves = shown.map(({ points, isFinding }) => {
    const curve = isFinding
      ? fitDoseCurve(
          points.map((point) => point.dose),
          points.map(({ y }) => y),
        )
      : undefined;
    return curve && curve.explained >= LEAST_EXPLAINED ? curve : undefined;
  });
  const panels = shown.map((series, i) => panelOf(series, title, curves[i]));
  return {
    name: 'dose',
    caption:
      "Each group's first feature in each replicate, with the batches' controls made level. A four-parameter logistic curve is drawn where the group differs, has four doses, and follows one.",
    panel: column(range(Math.ceil(panels.length / 3)).map((i) => row(panels.slice(3 * i, 3 * i + 3)))),
    sentences: curves.flatMap((curve, i) => (curve ? sentenceOf(shown[i], curve, title) : [])),
  };
}
