import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useBench } from '../context.js';
import { exportSelection } from '../downloads.js';
import { colourOf } from '../logic/colours.js';

const BOX = 'label-box';
const KEYED = 9;

export const focusLabelBox = (): void => document.getElementById(BOX)?.focus({ preventScroll: true });

function useKeys(): void {
  const bench = useBench();
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const { key, target, ctrlKey, metaKey, altKey, shiftKey } = event;
      const isTyping =
        target instanceof HTMLSelectElement ||
        (target instanceof HTMLInputElement && target.type !== 'range');
      if (isTyping || altKey) return;
      const label = /^[1-9]$/.test(key) ? bench.labelling.inUse.value[Number(key) - 1] : undefined;
      if (ctrlKey || metaKey) {
        if (key === 'z' && !shiftKey) void bench.labelling.undo();
      } else if (label) void bench.labelSelection(label);
      else if (key === 'l') {
        event.preventDefault();
        focusLabelBox();
      }
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
}

function Saved(): VNode | null {
  const { saving, labels } = useBench().labelling;
  const { keptIn, version } = labels.value;
  if (saving.value > 0) return <span class="faint saved">Saving…</span>;
  if (keptIn === 'nowhere' && version > 0)
    return <span class="warning saved">Not kept: export your labels</span>;
  return version > 0 ? (
    <span class="faint saved">
      Saved{' '}
      {{ disk: 'on disk', browser: 'in this browser', notebook: 'in the notebook', nowhere: '' }[keptIn]}
    </span>
  ) : null;
}

/** Nothing in it comes or goes with the selection, so the focus is never lost. After a label it goes back to where it came from. */
export function SelectionBar(): VNode {
  const bench = useBench();
  const [text, setText] = useState('');
  const cameFrom = useRef<EventTarget | null>(null);
  const { length } = bench.selection.value;
  const { inUse, column } = bench.labelling;
  useKeys();
  async function give(label: string): Promise<void> {
    if (length === 0) return bench.say('Select some objects first.');
    if (!(await bench.labelSelection(label))) return;
    setText('');
    const origin = cameFrom.current;
    if (origin instanceof HTMLElement && origin.isConnected) origin.focus({ preventScroll: true });
  }
  function onFocusIn({ relatedTarget, currentTarget }: FocusEvent): void {
    if (!(currentTarget as HTMLElement).contains(relatedTarget as Node | null))
      cameFrom.current = relatedTarget;
  }
  function submit(event: Event): void {
    event.preventDefault();
    if (text.trim()) void give(text.trim());
  }
  const whenSelected = (act: () => unknown) => ({
    'aria-disabled': length === 0,
    onClick: () => length > 0 && act(),
  });
  return (
    <form class="selection" aria-label="Selection" onSubmit={submit} onFocusIn={onFocusIn}>
      {bench.problem.value && (
        <p role="alert" class="problem">
          {bench.problem.value}
        </p>
      )}
      <b>{length > 0 ? `${plural(length, 'object')} selected` : 'Nothing selected'}</b>
      <input
        id={BOX}
        aria-label="Label"
        placeholder="A label (press L)"
        list="labels"
        maxLength={200}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <datalist id="labels">
        {inUse.value.map((label) => (
          <option key={label} value={label} />
        ))}
      </datalist>
      <button type="submit" class="primary" aria-disabled={length === 0 || !text.trim()}>
        Apply label
      </button>
      <button type="button" {...whenSelected(() => give(''))}>
        Remove label
      </button>
      <button type="button" {...whenSelected(() => exportSelection(bench))}>
        Export CSV
      </button>
      <button type="button" {...whenSelected(() => bench.select([]))}>
        Deselect
      </button>
      <button type="button" onClick={() => bench.labelling.undo()}>
        Undo
      </button>
      <Saved />
      <div class="chips">
        {inUse.value.slice(0, 60).map((label, place) => (
          <button type="button" key={label} tabIndex={-1} {...whenSelected(() => give(label))}>
            <i style={{ background: colourOf(column.value.levels.indexOf(label)) }} />
            {label} {place < KEYED && <kbd>{place + 1}</kbd>}
          </button>
        ))}
      </div>
    </form>
  );
}
