import { mean, range } from '@gsub/support/internal';
import { type Html, html } from './html.js';

export interface Loss {
  readonly step: number;
  readonly loss: number;
}

const [WIDTH, HEIGHT, LEFT, BOTTOM] = [700, 260, 64, 26];
const POINTS = 150;

function binned(metrics: readonly Loss[]): Loss[] {
  const size = Math.ceil(metrics.length / POINTS);
  return range(Math.ceil(metrics.length / size)).map((i) => {
    const bin = metrics.slice(i * size, (i + 1) * size);
    return { step: mean(bin.map(({ step }) => step)), loss: mean(bin.map(({ loss }) => loss)) };
  });
}

/** Up to two runs' losses, on a logarithmic axis where all are positive. */
export function lossCurve(runs: Record<string, readonly Loss[]>): Html {
  const curves = Object.entries(runs).map(([name, metrics]) => ({ name, points: binned(metrics) }));
  const losses = curves.flatMap(({ points }) => points.map(({ loss }) => loss));
  const [forward, back] = losses.every((loss) => loss > 0) ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = [forward(Math.min(...losses)), forward(Math.max(...losses))];
  const last = Math.max(...Object.values(runs).map((metrics) => metrics.at(-1)?.step ?? 1));
  const x = (step: number): string => (LEFT + ((WIDTH - LEFT - 24) * step) / last).toFixed(1);
  const y = (level: number): string => (10 + (HEIGHT - BOTTOM - 10) * (1 - level)).toFixed(1);
  const levels = [0, 0.25, 0.5, 0.75, 1];
  const grid = levels.map(
    (level) => html`<path d="M${LEFT} ${y(level)}H${x(last)}" stroke="var(--line)"/>
<text x="${LEFT - 6}" y="${y(level)}" dy="4" text-anchor="end">${Number(back(low + level * (high - low)).toPrecision(2))}</text>
<text x="${x(Math.round(level * last))}" y="${HEIGHT - 6}" text-anchor="middle">${Math.round(level * last)}</text>`,
  );
  const drawn = curves.map(({ name, points }, i) => {
    const colour = i === 0 ? 'var(--accent)' : 'var(--other)';
    const path = points
      .map(({ step, loss }) => `${x(step)},${y((forward(loss) - low) / (high - low || 1))}`)
      .join(' ');
    return html`<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2"/>
<text x="${x(last)}" y="${30 + 18 * i}" text-anchor="end" style="fill:${colour};font-weight:600">${name}</text>`;
  });
  return html`<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="Training loss by step">${grid}${drawn}</svg>`;
}
