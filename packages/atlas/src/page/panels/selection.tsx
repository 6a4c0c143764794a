import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Column } from '../../data/cells.js';
import { Comparison, GROUP_NAMES } from '../charts/comparison.js';
import { useBench } from '../context.js';
import { tally } from '../logic/shares.js';
import { Gallery } from '../parts/pictures.js';
import { SHARES_KEY, ShareChoice, Shares, shareColumn } from '../parts/shares.js';

const PAGE = 70;

function Comparing(): VNode {
  const { groups, selection } = useBench();
  const [first, second] = groups.value;
  return (
    <section aria-label="Comparison">
      <div class="row">
        <h2>
          Compare <span class="faint">{first && second ? '' : 'keep two selections'}</span>
        </h2>
        {GROUP_NAMES.map((name, i) => (
          <button
            type="button"
            key={name}
            aria-disabled={selection.value.length === 0}
            onClick={() => {
              if (selection.value.length > 0) groups.value = groups.value.with(i, selection.value);
            }}
          >
            Keep as {name}
            {groups.value[i] && (
              <span class="faint"> (now {groups.value[i].length.toLocaleString('en')})</span>
            )}
          </button>
        ))}
        {(first || second) && (
          <button
            type="button"
            onClick={() => {
              groups.value = [undefined, undefined];
            }}
          >
            Forget
          </button>
        )}
      </div>
      {first && second && <Comparison groups={[first, second]} />}
    </section>
  );
}

function Division({ column, objects }: { column: Column; objects: Int32Array }): VNode {
  const [own, all] = useMemo(() => [tally(column, objects), tally(column)], [column, objects]);
  return <Shares {...{ column, own, all }} named={8} />;
}

function Selected({ selection }: { selection: Int32Array }): VNode {
  const bench = useBench();
  const [shown, setShown] = useState(PAGE);
  useEffect(() => setShown(PAGE), [selection]);
  const column = shareColumn(bench);
  const { hasPicture } = bench.points;
  const objects = hasPicture ? selection.filter((object) => hasPicture[object]) : selection;
  return (
    <>
      <h2>
        By cluster <span class="faint">{SHARES_KEY}</span>
      </h2>
      <Division column={bench.clusters} objects={selection} />
      {column && (
        <>
          <div class="row">
            <h2>By {column.name}</h2>
            <ShareChoice />
          </div>
          <Division column={column} objects={selection} />
        </>
      )}
      <p class="faint">
        Aligned. Shift-click one to leave it out.
        {objects.length < selection.length &&
          ` ${plural(objects.length, 'picture')} of these are in the page.`}
      </p>
      <Gallery objects={[...objects.subarray(0, shown)]} />
      {shown < objects.length && (
        <button type="button" onClick={() => setShown(shown + PAGE)}>
          Show more
        </button>
      )}
    </>
  );
}

export function Selection(): VNode {
  const selection = useBench().selection.value;
  return (
    <>
      <Comparing />
      {selection.length > 0 ? (
        <Selected selection={selection} />
      ) : (
        <p class="faint">Hold Shift and drag on the map to draw a lasso, or press an entry of the legend.</p>
      )}
    </>
  );
}
