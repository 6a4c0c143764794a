import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useBench } from '../context.js';
import { type Colouring, colourOf, RAMP } from '../logic/colours.js';
import { short } from '../logic/scales.js';
import { tally } from '../logic/shares.js';

const MOST = 40;

/** The commonest levels, in their own order and with none last. */
export function entriesOf({ column }: Colouring): {
  entries: { level: number; count: number; text: string }[];
  more: number;
} {
  const present = Array.from(column.levels ? tally(column) : [], (count, i) => ({
    level: i - 1,
    count,
    text: column.levels?.[i - 1] ?? 'none',
  })).filter(({ count }) => count > 0);
  const entries = present
    .sort((a, b) => b.count - a.count)
    .slice(0, MOST)
    .sort((a, b) => (a.level >>> 0) - (b.level >>> 0));
  return { entries, more: present.length - entries.length };
}

export function Legend(): VNode {
  const bench = useBench();
  const colouring = bench.colouring.value;
  const { column, ends } = colouring;
  const { entries, more } = useMemo(() => entriesOf(colouring), [colouring]);
  const passing = bench.passing.value;
  return (
    <section class="legend" aria-label="Legend">
      {ends && (
        <span class="ramp">
          {short(ends[0])} <i style={{ background: `linear-gradient(to right, ${RAMP.join()})` }} />{' '}
          {short(ends[1])}
        </span>
      )}
      {entries.map(({ level, count, text }) => (
        <button
          type="button"
          key={level}
          title={`Select these ${count}`}
          onClick={() => bench.show(bench.where((i) => column.values[i] === level))}
        >
          <i style={{ background: colourOf(level) }} />
          {text}
        </button>
      ))}
      {more > 0 && <span class="faint">and {more} rarer</span>}
      {passing && <span class="warning"> Filtered: see the Table panel.</span>}
    </section>
  );
}
