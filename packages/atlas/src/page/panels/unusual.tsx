import { plural } from '@gsub/support/internal';
import type { VNode } from 'preact';
import { columnOf, content } from '../data.js';
import { Gallery } from '../parts/pictures.js';
import { update } from '../state.js';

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
  return (
    <section aria-label={title}>
      <div class="row">
        <h2>{title}</h2>
        <button
          type="button"
          aria-label={`Select the ${title.toLowerCase()}`}
          onClick={() => update({ selection: objects })}
        >
          Select
        </button>
      </div>
      <p class="faint">{text}</p>
      <Gallery
        objects={objects}
        view="found"
        caption={(object) => columnOf(by)?.values[object].toFixed(digits)}
      />
    </section>
  );
}

export function Unusual(): VNode {
  const { total, groups } = content.duplicates;
  return (
    <>
      <Ranked
        title="Outliers"
        text="Furthest from their neighbours, where 1 is usual. Look here for debris, clumps and rare kinds."
        objects={content.outliers}
        by="outlier"
        digits={1}
      />
      <section aria-label="Duplicates">
        <h2>Duplicates</h2>
        <p class="faint">
          {total === 0
            ? 'No two objects are copies of each other, at any angle.'
            : `${plural(total, 'group')} of copies or near copies, at any angle.`}
          {total > groups.length && ` These are the closest ${groups.length}.`}
        </p>
        {groups.map(({ count, members }) => (
          <article key={members[0]}>
            <Gallery objects={members} view="close" />
            {count > members.length && (
              <small>and {(count - members.length).toLocaleString('en')} more</small>
            )}
          </article>
        ))}
      </section>
      <Ranked
        title="Unsure poses"
        text="Another orientation fits almost as well, as it does for a round or symmetric object. Their alignment may be off. Their place on the map does not depend on it."
        objects={content.unsure}
        by="confidence"
        digits={3}
      />
    </>
  );
}
