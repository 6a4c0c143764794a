import { type Element, p4m } from '@gsub/groups';
import { defineComponent, ref, shallowRef, watch } from 'vue';
import { Button } from '../parts/controls.js';
import { useEngine } from '../parts/engine.js';
import { draggable, type Place } from '../parts/gestures.js';
import { picture } from '../parts/picture.js';
import type { Scene } from '../worker/objects.js';

const [SIDE, SLOTS] = [32, 4];
const G = p4m([SIDE, SIDE]);

/** A slot's appearance under its mask, on a chequered ground. */
const cutOut = ({ masks, appearances }: Scene, slot: number): Float32Array =>
  appearances[slot].map((value, i) => {
    const pixel = Math.floor(i / 3);
    const ground = ((pixel >> 2) + (Math.floor(pixel / SIDE) >> 2)) % 2 ? 0.8 : 0.9;
    return ground + masks[slot][pixel] * (value - ground);
  });

/** The slots that hold an object, largest first. The largest of all is the ground. */
function objectsOf({ masks }: Scene): number[] {
  const areas = masks.map((mask) => mask.reduce((a, b) => a + b));
  return [...areas.keys()].sort((a, b) => areas[b] - areas[a]).slice(1);
}

export const Objects = defineComponent(() => {
  const engine = useEngine('objects', 'monet-gae-p1');
  const [index, chosen, poses] = [ref(0), ref(0), shallowRef<readonly (Element | null)[]>()];
  const scene = engine.follow(
    () => index.value,
    (job, i) => job.split(i),
  );
  const restore = (): void => {
    poses.value = scene.value?.poses;
  };
  watch(scene, (fresh) => {
    restore();
    if (fresh) [chosen.value] = objectsOf(fresh);
  });
  const drawn = engine.follow(
    () => poses.value,
    (job, edited) => job.draw(edited),
  );

  function edit(change: (pose: Element) => Element | null): void {
    const pose = poses.value?.[chosen.value];
    const edited = pose && poses.value?.with(chosen.value, change(pose));
    if (edited?.some(Boolean)) poses.value = edited;
  }
  /** Chooses the object that now lies under the pointer, if any. */
  function press(at: Place): void {
    const found = scene.value;
    const hit = (found ? objectsOf(found) : []).find((slot) => {
      const pose = poses.value?.[slot];
      if (!found || !pose) return false;
      const [row, column] = G.apply(G.mul(found.poses[slot], G.inverse(pose)), at);
      return found.masks[slot][row * SIDE + column] > 0.5;
    });
    chosen.value = hit ?? chosen.value;
  }
  const handle = draggable({
    side: SIDE,
    press,
    move: (shift) => edit((pose) => G.mul(G.element({ shift }), pose)),
  });
  const turn = (pose: Element): Element =>
    G.mul(pose, { shift: [0, 0], matrix: G.element({ rotate: 90 }).matrix });

  return () => (
    <section class="example" aria-label="Objects">
      <div class="panels" style="--columns: 2">
        <figure>
          <figcaption>A scene</figcaption>
          {picture('The scene', SIDE, scene.value?.image)}
        </figure>
        <figure class="ours">
          <figcaption>Drag an object</figcaption>
          {picture(
            'The scene drawn from its slots. Arrow keys move the chosen one.',
            SIDE,
            drawn.value,
            handle,
          )}
        </figure>
      </div>
      <div class="panels" style={`--columns: ${SLOTS}`}>
        {Array.from({ length: SLOTS }, (_, slot) => (
          <button
            type="button"
            class="slot"
            aria-pressed={slot === chosen.value}
            onClick={() => {
              chosen.value = slot;
            }}
          >
            {picture('', SIDE, scene.value && cutOut(scene.value, slot), { 'aria-hidden': true })}
            Slot {slot + 1}
          </button>
        ))}
      </div>
      <div class="controls">
        <Button label="Turn" press={() => edit(turn)} />
        <Button label="Remove" press={() => edit(() => null)} />
        <Button label="Put back" press={restore} />
        <Button label="Another scene" press={() => index.value++} />
      </div>
      {engine.footer()}
    </section>
  );
});
