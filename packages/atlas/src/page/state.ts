import { useEffect, useReducer } from 'preact/hooks';
import { content } from './data.js';

const ALL_TABS = ['Clusters', 'Object', 'Selection', 'Labels', 'Unusual', 'Shapes'] as const;

/** The autoencoder draws the shapes. */
export const TABS = ALL_TABS.filter((tab) => tab !== 'Shapes' || content.drawn);

const initial = {
  tab: 'Clusters' as (typeof TABS)[number],
  colourBy: 'cluster',
  /** What the clusters' shares are of. */
  shareOf: '',
  /** −1 shows all. */
  channel: -1,
  gamma: content.gamma,
  /** How a volume is made flat. */
  projection: 'mean',
  isLasso: false,
  showsPictures: false,
  /** The object whose panel is shown. */
  object: -1,
  selection: [] as readonly number[],
  /** Read out to screen readers, and shown under the map. */
  message: '',
  /** Counts changes to the labels and the guesses, which live elsewhere. */
  labelling: 0,
};

export const state: Readonly<typeof initial> = initial;
const listeners = new Set<() => void>();

export function update(changes: Partial<typeof initial>): void {
  Object.assign(initial, changes);
  for (const listener of listeners) listener();
}

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Draws a component, and so all below it, again at every change. */
export function useRedraws(): void {
  const [, redraw] = useReducer<number, void>((turn) => turn + 1, 0);
  useEffect(() => subscribe(() => redraw()), []);
}

export const open = (object: number): void => update({ object, selection: [object], tab: 'Object' });

export const toggle = (object: number): void =>
  update({
    selection: state.selection.includes(object)
      ? state.selection.filter((other) => other !== object)
      : [...state.selection, object],
  });
