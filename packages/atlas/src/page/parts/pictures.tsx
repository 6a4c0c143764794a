import type { ComponentChildren, VNode } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { aligned, alignedTo, close, middleOf } from '../../tiles/frames.js';
import type { Tile } from '../../tiles/tile.js';
import { projectionOf, sliceOf } from '../../tiles/volumes.js';
import { useAnswer, useBench } from '../context.js';
import type { Workbench } from '../store/workbench.js';
import { paint } from './canvas.js';

/** Of a volume: the axis to look along, and how far along it to cut. Without `slice`, it is a projection. */
interface Flattening {
  readonly axis?: number;
  readonly slice?: number;
}

function Picture({ tile, label, axis = 0, slice }: Flattening & { tile?: Tile; label?: string }): VNode {
  const {
    looks: { value: looks },
    summary,
  } = useBench();
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!tile || !canvas.current) return;
    const flat = !tile.depth
      ? tile
      : slice === undefined
        ? projectionOf(tile, axis, looks.projection)
        : sliceOf(tile, axis, slice);
    paint(flat, looks, canvas.current);
  }, [tile, looks, axis, slice]);
  const { height, width } = summary.tile;
  return (
    <canvas
      ref={canvas}
      class="picture"
      width={width}
      height={height}
      role="img"
      aria-label={label}
      aria-hidden={!label}
    />
  );
}

export function Extra({ tile, ...rest }: Flattening & { tile: number; label: string }): VNode {
  const { data, summary } = useBench();
  return (
    <Picture tile={useAnswer(async () => middleOf(await data.extra(tile), summary), [tile])} {...rest} />
  );
}

export const VIEW_TITLES = { found: 'As found', aligned: 'Aligned', drawn: 'Reconstructed' } as const;

export type View = keyof typeof VIEW_TITLES | 'close';

/** Null for an object with no such picture. `like` is the object to turn it towards. */
async function viewOf(
  { cards, data, summary }: Workbench,
  object: number,
  view: View,
  like?: number,
): Promise<Tile | null> {
  if (view === 'drawn') return data.drawn(object).then((drawn) => (drawn ? middleOf(drawn, summary) : null));
  const [{ tile, pose }, other] = await Promise.all([
    cards.of(object),
    like === undefined ? undefined : cards.of(like),
  ]);
  if (!tile) return null;
  if (other?.tile) return alignedTo({ tile, pose }, { tile: other.tile, pose: other.pose }, summary);
  return view === 'found' ? tile : { aligned, close }[view]({ tile, pose }, summary);
}

interface Viewing extends Flattening {
  readonly view?: View;
  readonly like?: number;
}

export function ObjectPicture({
  object,
  view = 'aligned',
  like,
  ...rest
}: Viewing & { object: number; label?: string }): VNode {
  const bench = useBench();
  const tile = useAnswer(() => viewOf(bench, object, view, like), [object, view, like], true);
  return tile === null ? (
    <span class="picture absent">not in the sample</span>
  ) : (
    <Picture tile={tile} {...rest} />
  );
}

export function useName(object: number): string | undefined {
  const { cards } = useBench();
  return useAnswer(() => cards.of(object), [object])?.name;
}

interface ItemProps extends Viewing {
  object: number;
  isPressed: boolean;
  isStop: boolean;
  onPress(event: MouseEvent): void;
  onFocus(): void;
  children?: ComponentChildren;
}

function Item({ object, isPressed, isStop, onPress, onFocus, children, ...viewing }: ItemProps): VNode {
  const name = useName(object);
  return (
    <button
      type="button"
      title={name}
      aria-label={name}
      aria-pressed={isPressed}
      tabIndex={isStop ? 0 : -1}
      onClick={onPress}
      onFocus={onFocus}
    >
      <ObjectPicture object={object} {...viewing} />
      {children && <small>{children}</small>}
    </button>
  );
}

interface GalleryProps extends Viewing {
  objects: readonly number[];
  caption?(object: number): ComponentChildren;
  /** A press selects the object, and does not open it. */
  picks?: boolean;
}

function moveFocus(event: KeyboardEvent): void {
  const gallery = event.currentTarget as HTMLElement;
  const across = getComputedStyle(gallery).gridTemplateColumns.split(' ').length;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -across, ArrowDown: across }[event.key];
  if (!step) return;
  event.preventDefault();
  const items = [...gallery.children] as HTMLElement[];
  items[items.indexOf(event.target as HTMLElement) + step]?.focus();
}

/** Pressing one opens it, or with Shift adds it to the selection. It is one stop for Tab, and the arrows move within it. */
export function Gallery({ objects, caption, picks, ...viewing }: GalleryProps): VNode {
  const bench = useBench();
  const [stop, setStop] = useState(0);
  const selection = bench.selection.value;
  const selected = useMemo(() => new Set(selection.length < 200 ? selection : []), [selection]);
  return (
    <div class="gallery" role="toolbar" aria-label="Objects" onKeyDown={moveFocus}>
      {objects.map((object, place) => (
        <Item
          key={object}
          {...{ object, ...viewing }}
          isPressed={bench.tab.value !== 'Selection' && selected.has(object)}
          isStop={place === Math.min(stop, objects.length - 1)}
          onFocus={() => setStop(place)}
          onPress={({ shiftKey, ctrlKey, metaKey }) =>
            picks || shiftKey || ctrlKey || metaKey ? bench.toggle(object) : bench.open(object)
          }
        >
          {caption?.(object)}
        </Item>
      ))}
    </div>
  );
}
