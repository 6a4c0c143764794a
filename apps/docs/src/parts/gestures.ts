/** [row, column] */
export type Place = readonly [number, number];

/** Where a pointer is, as shares of its element's height and width. */
export function placeOf(event: MouseEvent): Place {
  const { top, left, height, width } = (event.currentTarget as Element).getBoundingClientRect();
  return [(event.clientY - top) / height, (event.clientX - left) / width];
}

const ARROWS: Readonly<Record<string, Place>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

export function onArrow(event: KeyboardEvent, step: (by: Place) => void): void {
  if (!ARROWS[event.key]) return;
  event.preventDefault();
  step(ARROWS[event.key]);
}

export interface Dragging {
  /** The picture's pixels along each edge. */
  readonly side: number;
  readonly press?: (at: Place) => void;
  /** An arrow key gives no `from`. */
  readonly move: (by: Place, from?: Place) => void;
}

/** Attributes for a picture that is dragged by whole pixels, with a pointer or with the arrow keys. */
export function draggable({ side, press, move }: Dragging): object {
  let last: Place | undefined;
  const pixelOf = (event: PointerEvent): Place => {
    const [row, column] = placeOf(event);
    return [Math.floor(row * side), Math.floor(column * side)];
  };
  return {
    role: 'application',
    tabindex: 0,
    class: 'handle',
    onKeydown: (event: KeyboardEvent) => onArrow(event, move),
    onPointerdown(event: PointerEvent) {
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
      last = pixelOf(event);
      press?.(last);
    },
    onPointermove(event: PointerEvent) {
      if (!last) return;
      const [from, to] = [last, pixelOf(event)];
      last = to;
      if (from.join() !== to.join()) move([to[0] - from[0], to[1] - from[1]], from);
    },
    onLostpointercapture() {
      last = undefined;
    },
  };
}
