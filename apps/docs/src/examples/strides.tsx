import { act, line } from '@gsub/groups';
import { computed, defineComponent, ref, type VNode } from 'vue';
import { useEngine } from '../parts/engine.js';
import { bars } from '../parts/picture.js';
import type { Halved } from '../worker/strides.js';

const SIGNAL = Float32Array.of(0, 0, 4, 1, 9, 2, 6, 0, 3, 1, 0, 0, 0, 0, 0, 0);
const G = line([SIGNAL.length]);
const REACH = [0, 9] as const;

function panel(title: string, tone: string, signal: Float32Array, halved?: Halved): VNode {
  return (
    <figure class={tone}>
      <figcaption>{title}</figcaption>
      {bars(`${title}: the input`, signal, REACH, (i) => i % 2 === halved?.offset)}
      <p class="note">It keeps the {halved?.offset ? 'odd' : 'even'} places:</p>
      {bars(`${title}: the output`, halved?.values ?? [], REACH)}
      <p>
        Their sum is <output aria-label={`${title} sum`}>{halved?.values.reduce((a, b) => a + b)}</output>
      </p>
    </figure>
  );
}

export const Strides = defineComponent(() => {
  const [engine, shift] = [useEngine('strides'), ref(0)];
  const signal = computed(() => act(G, G.element({ shift: [shift.value] }), SIGNAL));
  const halves = engine.follow(
    () => signal.value,
    (job, values) => job.halve(values),
  );
  return () => (
    <section class="example" aria-label="Why strides break">
      <label>
        Shift
        <input
          type="range"
          max={SIGNAL.length - 1}
          value={shift.value}
          onInput={(event) => {
            shift.value = (event.target as HTMLInputElement).valueAsNumber;
          }}
        />
        {shift.value}
      </label>
      <div class="panels" style="--columns: 2">
        {panel('Plain stride', 'theirs', signal.value, halves.value?.plain)}
        {panel('Equivariant', 'ours', signal.value, halves.value?.equivariant)}
      </div>
      {engine.footer()}
    </section>
  );
});
