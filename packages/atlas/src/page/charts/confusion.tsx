import type { VNode } from 'preact';
import { clipped } from '../logic/scales.js';
import { ACCENT, Chart } from './chart.js';

const [WIDTH, NAMES, TOP] = [440, 150, 30];
const MISTAKE = '#d55e00';

/** A row for each label that could be tested, and a column for what its objects are taken for. */
export function Confusion({
  levels,
  counts,
}: {
  levels: readonly string[];
  counts: readonly (readonly number[])[];
}): VNode {
  const shown = [...counts.keys()].filter(
    (level) => counts[level].some(Boolean) || counts.some((row) => row[level] > 0),
  );
  const pitch = Math.min(34, (WIDTH - NAMES) / shown.length);
  const size = Math.min(11, 0.62 * pitch);
  return (
    <Chart title="Held-out confusion" file="confusion" width={WIDTH} height={TOP + pitch * shown.length + 2}>
      <text x={NAMES} y="11">
        guessed as
      </text>
      {shown.map((level, i) => {
        const total = counts[level].reduce((a, b) => a + b) || 1;
        return (
          <g key={level} font-size={size}>
            <text x={NAMES + (i + 0.5) * pitch} y={TOP - 4} text-anchor="middle">
              {i + 1}
            </text>
            <text x={NAMES - 4} y={TOP + (i + 0.5) * pitch + size / 3} text-anchor="end">
              {clipped(levels[level], Math.floor(220 / size))} {i + 1}
            </text>
            {shown.map((guess, j) => {
              const count = counts[level][guess];
              return (
                count > 0 && (
                  <g key={guess} transform={`translate(${NAMES + j * pitch} ${TOP + i * pitch})`}>
                    <title>{`${levels[level]} guessed as ${levels[guess]}: ${count} of ${total}`}</title>
                    <rect
                      width={pitch - 0.5}
                      height={pitch - 0.5}
                      fill={i === j ? ACCENT : MISTAKE}
                      opacity={0.08 + (0.62 * count) / total}
                    />
                    <text
                      x={pitch / 2}
                      y={pitch / 2 + size / 3}
                      text-anchor="middle"
                      font-size={Math.min(size, (1.4 * pitch) / String(count).length)}
                    >
                      {count}
                    </text>
                  </g>
                )
              );
            })}
          </g>
        );
      })}
    </Chart>
  );
}
