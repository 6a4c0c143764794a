import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { colourOf } from '../colours.js';
import { exportSelection } from '../export.js';
import { GUESS_COLUMN, labelling, setLabel } from '../labels.js';
import { state, update } from '../state.js';

/** Labels what is selected, and shows the guesses on the map. */
export function labelSelection(label: string): void {
  if (state.selection.length === 0) return;
  setLabel(state.selection, label);
  update({
    selection: [],
    colourBy: ['cluster', 'label'].includes(state.colourBy) ? GUESS_COLUMN : state.colourBy,
  });
}

export function SelectionBar(): VNode {
  const [text, setText] = useState('');
  const { length } = state.selection;
  const { levels } = labelling.column;
  const submit = (event: Event): void => {
    event.preventDefault();
    if (text.trim()) labelSelection(text);
    setText('');
  };
  return (
    <form class="selection" aria-label="Selection" onSubmit={submit}>
      <div class="row">
        <b>
          {length > 0 ? `${plural(length, 'object')} selected` : 'Select objects to label or export them'}
        </b>
        {length > 0 && (
          <>
            <button type="button" onClick={exportSelection}>
              Export CSV
            </button>
            <button type="button" onClick={() => update({ selection: [] })}>
              Deselect
            </button>
          </>
        )}
      </div>
      {length > 0 && (
        <div class="row">
          <input
            aria-label="Label"
            placeholder="A label"
            list="labels"
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
          <datalist id="labels">
            {levels.map((level) => (
              <option key={level} value={level} />
            ))}
          </datalist>
          <button type="submit" class="primary" disabled={!text.trim()}>
            Apply label
          </button>
          {state.selection.some(labelling.of) && (
            <button type="button" onClick={() => labelSelection('')}>
              Remove label
            </button>
          )}
        </div>
      )}
      {length > 0 && levels.length > 0 && levels.length < 10 && (
        <div class="row chips">
          {levels.map((level, code) => (
            <button type="button" key={level} onClick={() => labelSelection(level)}>
              <i style={{ background: colourOf(code) }} />
              {level} <kbd>{code + 1}</kbd>
            </button>
          ))}
        </div>
      )}
    </form>
  );
}
