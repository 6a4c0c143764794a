import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { content, nameOf, tileOf } from '../data.js';
import { open, state, toggle } from '../state.js';
import type { Tile } from '../tile.js';
import { aligned, alignedTo, close, found, middleOf, paint, tileIn } from '../tiles.js';
import { projectionOf, sliceOf } from '../volumes.js';

/** `id` changes with what `load` gives. */
export function Picture({ id, load, label }: { id: string; load(): Promise<Tile>; label?: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    let isCurrent = true;
    load().then((tile) => isCurrent && canvas.current && paint(canvas.current, tile));
    return () => {
      isCurrent = false;
    };
  }, [id, state.channel, state.gamma, state.projection]);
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

/** Of a volume: the axis to look along, and how far along it to cut. Without `slice`, it is a projection. */
interface Flattening {
  readonly axis?: number;
  readonly slice?: number;
}

const flat = (tile: Tile, { axis = 0, slice }: Flattening): Tile =>
  !tile.depth ? tile : slice === undefined ? projectionOf(tile, axis) : sliceOf(tile, axis, slice);

export const Extra = ({ tile, label, axis }: { tile: number; label: string; axis?: number }): VNode => (
  <Picture
    id={`extra ${tile} ${axis}`}
    load={async () => flat(middleOf(await tileIn(content.extras, tile)), { axis })}
    label={label}
  />
);

export const VIEW_TITLES = { found: 'As found', aligned: 'Aligned', drawn: 'Reconstructed' } as const;

/** The views that this page has, with their titles. */
export const OFFERED_VIEWS = Object.entries(VIEW_TITLES).filter(
  ([view]) => view !== 'drawn' || content.drawn,
);

const VIEWS = {
  found,
  close,
  aligned,
  drawn: (object: number) => tileIn(content.drawn ?? content.found, tileOf[object]).then(middleOf),
};

interface Looks extends Flattening {
  readonly view?: keyof typeof VIEWS;
  /** The object to turn it towards. */
  readonly like?: number;
}

export function ObjectPicture({
  object,
  view = 'aligned',
  like,
  label,
  axis,
  slice,
}: Looks & { object: number; label?: string }): VNode {
  if (tileOf[object] < 0) return <span class="picture absent">not in the sample</span>;
  return (
    <Picture
      id={`${object} ${view} ${like} ${axis} ${slice}`}
      label={label}
      load={async () =>
        flat(await (like === undefined ? VIEWS[view](object) : alignedTo(object, like)), { axis, slice })
      }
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
