import type { VNode } from 'preact';
import type { Column } from '../../data/cells.js';
import { useBench } from '../context.js';
import { colourOf } from '../logic/colours.js';
import { percent } from '../logic/scales.js';
import { type Share, sharesOf } from '../logic/shares.js';
import type { Workbench } from '../store/workbench.js';
import { Choice } from './choice.js';

const choicesIn = ({ columns, labelling }: Workbench): string[] =>
  columns.infos.value
    .filter(({ name, isText, isCondition }) => isText && (isCondition || name === 'predicted'))
    .map(({ name }) => name)
    .filter((name) => name !== 'label' || labelling.inUse.value.length > 0);

function shareName(bench: Workbench): string | undefined {
  const choices = choicesIn(bench);
  return choices.includes(bench.shareOf.value) ? bench.shareOf.value : choices[0];
}

export const shareColumn = (bench: Workbench): Column | undefined =>
  bench.columns.get(shareName(bench) ?? '');

export function ShareChoice(): VNode | null {
  const bench = useBench();
  const choices = choicesIn(bench);
  if (choices.length < 2) return choices[0] ? <span class="faint">Shares of {choices[0]}</span> : null;
  return (
    <Choice
      label="Shares of"
      options={choices}
      value={shareName(bench)}
      onChoose={(name) => {
        bench.shareOf.value = name;
      }}
    />
  );
}

export const SHARES_KEY = 'The thin bar is the whole set, and ×2 is twice its share there.';

/** How some objects divide among a column's values, against how all do. `own` and `all` are tallies. */
export function Shares({
  column,
  own,
  all,
  named = 3,
}: {
  column: Column;
  own: Int32Array;
  all: Int32Array;
  named?: number;
}): VNode {
  const shares = sharesOf(own, all);
  const nameOf = ({ level }: Share): string => column.levels?.[level] ?? 'none';
  const bar = (part: 'share' | 'overall'): VNode => (
    <div class={`bar ${part}`} aria-hidden>
      {shares.slice(0, 30).map((share) => (
        <i
          key={share.level}
          title={`${nameOf(share)}: ${percent(share[part])}`}
          style={{ width: `${100 * share[part]}%`, background: colourOf(share.level) }}
        />
      ))}
    </div>
  );
  return (
    <div class="shares">
      {bar('share')}
      {bar('overall')}
      <small>
        {shares
          .slice(0, named)
          .map(
            (share) =>
              `${nameOf(share)}: ${percent(share.share)} (×${share.enrichment.toFixed(share.enrichment < 10 ? 1 : 0)})`,
          )
          .join(' · ')}
      </small>
    </div>
  );
}
