import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Duplicates } from '../../content.js';
import { useBench } from '../context.js';
import { Gallery } from '../parts/pictures.js';

const [GROUPS_AT_ONCE, MEMBERS] = [8, 7];

function Select({
  objects,
  label,
  children = 'Select',
}: {
  objects: readonly number[];
  label: string;
  children?: string;
}): VNode {
  const bench = useBench();
  return (
    <button type="button" aria-label={label} onClick={() => bench.select(objects)}>
      {children}
    </button>
  );
}

function Ranked({
  title,
  text,
  objects,
  by,
  digits,
}: {
  title: string;
  text: string;
  objects: readonly number[];
  by: string;
  digits: number;
}): VNode {
  const scores = useBench().columns.get(by)?.values;
  return (
    <section aria-label={title}>
      <div class="row">
        <h2>{title}</h2>
        <Select objects={objects} label={`Select the ${title.toLowerCase()}`} />
      </div>
      <p class="faint">{text}</p>
      <Gallery objects={objects} view="found" caption={(object) => scores?.[object].toFixed(digits)} />
    </section>
  );
}

function Groups({
  title,
  text,
  groups,
  hasSpares,
}: {
  title: string;
  text: string;
  groups: readonly Duplicates[];
  hasSpares?: boolean;
}): VNode {
  const [shown, setShown] = useState(GROUPS_AT_ONCE);
  const noun = title.toLowerCase();
  return (
    <section aria-label={title}>
      <div class="row">
        <h2>
          {title} <span class="faint">{groups.length > 0 ? plural(groups.length, 'group') : 'none'}</span>
        </h2>
        {groups.length > 0 && (
          <Select objects={groups.flatMap(({ members }) => members)} label={`Select the ${noun}`} />
        )}
        {groups.length > 0 && hasSpares && (
          <Select
            objects={groups.flatMap(({ members }) => members.slice(1))}
            label="Select all but one of each"
          >
            All but one of each
          </Select>
        )}
      </div>
      {groups.length > 0 && <p class="faint">{text}</p>}
      {groups.slice(0, shown).map(({ count, members }, place) => (
        <article key={members[0]} class="group">
          <Gallery objects={members.slice(0, MEMBERS)} view="close" />
          <Select objects={members} label={`Select group ${place + 1} of the ${noun}`}>
            {`Select ${count > members.length ? `${members.length} of ` : ''}${count.toLocaleString('en')}`}
          </Select>
        </article>
      ))}
      {shown < groups.length && (
        <button type="button" onClick={() => setShown(shown + GROUPS_AT_ONCE)}>
          Show more
        </button>
      )}
    </section>
  );
}

export function Unusual(): VNode {
  const { outliers, unsure, duplicates } = useBench().summary;
  const { total, groups } = duplicates;
  return (
    <>
      <Ranked
        title="Outliers"
        text="Under each is its distance to its neighbours, where 1 is usual. Look here for debris, clumps and rare kinds."
        objects={outliers}
        by="outlier"
        digits={1}
      />
      <Groups
        title="Copies"
        text="One picture, perhaps moved or compressed again: their fine detail agrees."
        groups={groups.filter(({ areCopies }) => areCopies)}
        hasSpares
      />
      <Groups
        title="Look-alikes"
        text="Their embeddings are very close, but their pixels were not found to agree. They are probably different objects."
        groups={groups.filter(({ areCopies }) => !areCopies)}
      />
      {total > groups.length && (
        <p class="faint">
          These are {groups.length} of {plural(total, 'group')} of copies and look-alikes.
        </p>
      )}
      <Ranked
        title="Unsure poses"
        text="Under each is its pose's confidence, which is 0 where another orientation fits as well, as for a round or symmetric object. Their alignment may be off. Their place on the map does not depend on it."
        objects={unsure}
        by="confidence"
        digits={3}
      />
    </>
  );
}
