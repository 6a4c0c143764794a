import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Column, columnOf, tileOf } from '../data.js';
import { Gallery } from '../parts/pictures.js';
import { ShareChoice, Shares, shareColumn } from '../parts/shares.js';
import { state } from '../state.js';

const PAGE = 70;

export function Selection(): VNode {
  const { selection } = state;
  const [shown, setShown] = useState(PAGE);
  useEffect(() => setShown(PAGE), [selection]);
  if (selection.length === 0)
    return (
      <p class="faint">Hold Shift and drag on the map to draw a lasso, or press an entry of the legend.</p>
    );
  const column = shareColumn();
  const objects = selection.filter((object) => tileOf[object] >= 0);
  return (
    <>
      <h2>By cluster</h2>
      <Shares column={columnOf('cluster') as Column} objects={selection} named={8} />
      {column && (
        <>
          <div class="row">
            <h2>By {column.name}</h2>
            <ShareChoice />
          </div>
          <Shares column={column} objects={selection} named={8} />
        </>
      )}
      <p class="faint">
        Aligned. Shift-click one to leave it out.
        {objects.length < selection.length &&
          ` ${objects.length.toLocaleString('en')} of these have pictures.`}
      </p>
      <Gallery objects={objects.slice(0, shown)} />
      {shown < objects.length && (
        <button type="button" onClick={() => setShown(shown + PAGE)}>
          Show more
        </button>
      )}
    </>
  );
}
