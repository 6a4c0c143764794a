import { act, type Motion, p4m } from '@gsub/groups';
import { computed, defineComponent, ref, shallowRef, type VNode, watch } from 'vue';
import { Button } from '../parts/controls.js';
import { readPicture, stroke } from '../parts/drawing.js';
import { useEngine } from '../parts/engine.js';
import { draggable, type Place } from '../parts/gestures.js';
import { bars, picture } from '../parts/picture.js';
import type { Seen } from '../worker/what-where.js';

const SIDE = 64;
const G = p4m([SIDE, SIDE]);

function panel(name: string, title: string, tone: string, seen?: Seen): VNode {
  const reach = Math.max(1e-6, ...(seen?.code.map(Math.abs) ?? []));
  return (
    <figure class={tone}>
      <figcaption>{title}</figcaption>
      {picture(`${name} reconstruction`, SIDE, seen?.reconstruction)}
      {bars(`${name} code`, seen?.code ?? [], [-reach, reach])}
      <p>
        Code moved{' '}
        <output aria-label={`${name} drift`}>
          {seen && `${Number((100 * seen.drift).toPrecision(2))}%`}
        </output>
        <br />
        Error <output aria-label={`${name} error`}>{seen?.error.toFixed(5)}</output>
      </p>
    </figure>
  );
}

export const WhatWhere = defineComponent(() => {
  const engine = useEngine('whatWhere', 'gae-p4m', 'convae');
  const [still, motion] = [shallowRef<Float32Array>(), shallowRef(G.identity)];
  const [pick, isDrawing, chooser] = [ref(3), ref(false), ref<HTMLInputElement>()];
  const moved = computed(() => still.value && act(G, motion.value, still.value));
  const seen = engine.follow(
    () => moved.value,
    (job, image) => job.see(still.value as Float32Array, image),
  );

  function show(image: Float32Array, draws = false): void {
    [still.value, motion.value, isDrawing.value, engine.problem.value] = [image, G.identity, draws, ''];
  }
  watch([engine.job, pick], async ([job, index], [, before]) => {
    if (job && (!still.value || index !== before)) show(await job.sprite(index));
  });
  function apply(step: Motion): void {
    [motion.value, isDrawing.value] = [G.mul(G.element(step), motion.value), false];
  }
  function move(by: Place, from?: Place): void {
    if (isDrawing.value && from && moved.value) show(stroke(moved.value, SIDE, from, by), true);
    else apply({ shift: by });
  }
  const handle = draggable({ side: SIDE, move, press: (at) => isDrawing.value && move([0, 0], at) });
  const toggleDrawing = (): void =>
    isDrawing.value ? apply({}) : show(new Float32Array(3 * SIDE * SIDE), true);
  async function open(files?: FileList | null): Promise<void> {
    try {
      if (files?.[0]) show(await readPicture(files[0], SIDE));
    } catch (error) {
      engine.problem.value = (error as Error).message;
    }
  }

  return () => (
    <section
      class="example"
      aria-label="What and where"
      onDragover={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        open(event.dataTransfer?.files);
      }}
    >
      <div class="panels lead" style="--columns: 3">
        <figure>
          <figcaption>{isDrawing.value ? 'Draw here' : 'Drag this'}</figcaption>
          {picture('The image. Arrow keys move it.', SIDE, moved.value, {
            ...handle,
            class: ['handle', { pen: isDrawing.value }],
          })}
          <div class="controls">
            <Button label="Turn" press={() => apply({ rotate: 90 })} />
            <Button label="Flip" press={() => apply({ flip: true })} />
            <Button label="Another" press={() => pick.value++} />
            <Button
              label={isDrawing.value ? 'Done' : 'Draw'}
              pressed={isDrawing.value}
              press={toggleDrawing}
            />
            <Button label="Open…" press={() => chooser.value?.click()} />
            <input
              hidden
              ref={chooser}
              type="file"
              accept="image/*"
              onChange={() => open(chooser.value?.files)}
            />
          </div>
          <p class="note">
            Pose: <output aria-label="Pose">{seen.value?.pose}</output>
          </p>
        </figure>
        {panel('gsub', 'gsub', 'ours', seen.value?.gae)}
        {panel('ConvAE', 'Plain autoencoder', 'theirs', seen.value?.convae)}
      </div>
      {engine.footer()}
    </section>
  );
});
