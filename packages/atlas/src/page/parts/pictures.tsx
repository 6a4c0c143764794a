import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { content, nameOf, tileOf } from '../data.js';
import { open, state, toggle } from '../state.js';
import { aligned, alignedTo, close, found, middleOf, paint, type Tile, tileIn } from '../tiles.js';

/** `id` changes with what `load` gives. */
export function Picture({ id, load, label }: { id: string; load(): Promise<Tile>; label?: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let isCurrent = true;
    load().then((tile) => isCurrent && canvas.current && paint(canvas.current, tile));
    return () => {
      isCurrent = false;
    };
  }, [id, state.channel, state.gamma]);
  return (
    <canvas
      ref={canvas}
      class="picture"
      width={content.found.width}
      height={content.found.height}
      role="img"
      aria-label={label}
      aria-hidden={!label}
    />
  );
}

export const Extra = ({ tile, label }: { tile: number; label: string }): VNode => (
  <Picture id={`extra ${tile}`} load={() => tileIn(content.extras, tile).then(middleOf)} label={label} />
);

const VIEWS = {
  found,
  close,
  aligned,
  drawn: (object: number) => tileIn(content.drawn, tileOf[object]).then(middleOf),
};

interface Looks {
  readonly view?: keyof typeof VIEWS;
  /** The object to turn it towards. */
  readonly like?: number;
}

export function ObjectPicture({
  object,
  view = 'aligned',
  like,
  label,
}: Looks & { object: number; label?: string }): VNode {
  if (tileOf[object] < 0) return <span class="picture absent">not in the sample</span>;
  return (
    <Picture
      id={`${object} ${view} ${like}`}
      label={label}
      load={() => (like === undefined ? VIEWS[view](object) : alignedTo(object, like))}
    />
  );
}

/** Pressing one opens it, or with Shift or `picks` adds it to the selection. */
export function Gallery({
  objects,
  caption,
  picks,
  ...looks
}: Looks & {
  objects: readonly number[];
  caption?(object: number): ComponentChildren;
  picks?: boolean;
}): VNode {
  const selected = new Set(picks || state.selection.length < 200 ? state.selection : []);
  return (
    <div class="gallery">
      {objects.map((object) => (
        <button
          type="button"
          key={object}
          title={nameOf(object)}
          aria-label={nameOf(object)}
          aria-pressed={state.tab !== 'Selection' && selected.has(object)}
          onClick={(event) =>
            (picks || event.shiftKey || event.ctrlKey || event.metaKey ? toggle : open)(object)
          }
        >
          <ObjectPicture object={object} {...looks} />
          {caption && <small>{caption(object)}</small>}
        </button>
      ))}
    </div>
  );
}
