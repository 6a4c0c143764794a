import type { VNode } from 'preact';
import { colourOf, liveColumns, tally } from '../colours.js';
import { type Column, content, percent } from '../data.js';
import { GUESS_COLUMN } from '../labels.js';
import { state, update } from '../state.js';

const choices = (): Column[] =>
  liveColumns().filter(
    ({ name, levels }) =>
      levels?.length &&
      (['label', 'predicted', GUESS_COLUMN].includes(name) || content.conditions.includes(name)),
  );

export const shareColumn = (): Column | undefined =>
  choices().find(({ name }) => name === state.shareOf) ?? choices()[0];

export function ShareChoice(): VNode | null {
  const [first, second] = choices();
  if (!second) return first ? <span class="faint">Shares of {first.name}</span> : null;
  return (
    <label>
      Shares of{' '}
      <select
        value={shareColumn()?.name}
        onChange={({ currentTarget }) => update({ shareOf: currentTarget.value })}
      >
        {choices().map(({ name }) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** How some objects divide among a column's values: a bar, and the commonest in words. */
export function Shares({
  column,
  objects,
  named = 3,
}: {
  column: Column;
  objects: readonly number[];
  named?: number;
}): VNode {
  const parts = tally(column, objects).map(([level, count]) => ({
    level,
    count,
    text: `${column.levels?.[level] ?? 'none'}: ${percent(count / objects.length)}`,
  }));
  return (
    <div class="shares">
      <div class="bar" aria-hidden>
        {parts.slice(0, 30).map(({ level, count, text }) => (
          <i
            key={level}
            title={text}
            style={{ width: `${(100 * count) / objects.length}%`, background: colourOf(level) }}
          />
        ))}
      </div>
      <small>
        {parts
          .slice(0, named)
          .map(({ text }) => text)
          .join(' · ')}
      </small>
    </div>
  );
}
