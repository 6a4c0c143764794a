import { type Component, defineComponent, ref, shallowRef } from 'vue';
import { Button, Choice } from '../parts/controls.js';
import { useEngine } from '../parts/engine.js';
import { onArrow, placeOf } from '../parts/gestures.js';
import { polyline } from '../parts/picture.js';

const [WIDTH, HEIGHT, X_REACH, Y_REACH] = [480, 280, 2, 3];
const QUERY = Array.from({ length: 161 }, (_, i) => X_REACH * (i / 80 - 1));
const START = [
  { x: -1.4, y: -0.5 },
  { x: -1, y: 0.6 },
  { x: 0.3, y: 1 },
];

const ITERATIONS = [0, 1, 2, 3, 4, 5];

const across = (x: number): number => (WIDTH / 2) * (1 + x / X_REACH);
const down = (y: number): number => (HEIGHT / 2) * (1 - y / Y_REACH);
const within = (value: number, reach: number): number => Math.max(-reach, Math.min(reach, value));
const curve = (values: Float32Array): string => polyline(QUERY.map(across), values.map(down));

/** `most` is the number of points that the model was trained to observe. */
const curves = (name: 'metaFunCurves' | 'markovCurves', model: string, most: number): Component =>
  defineComponent(() => {
    const engine = useEngine(name, model);
    const [points, cursor, isTyping] = [shallowRef(START), shallowRef({ x: 1.2, y: -1 }), ref(false)];
    const iterations = ref(ITERATIONS.at(-1) as number);
    const fitted = engine.follow(
      () => (points.value.length > 0 ? { all: points.value, iterations: iterations.value } : undefined),
      (job, { all, iterations }) =>
        job.fit({ x: all.map(({ x }) => x), y: all.map(({ y }) => y) }, QUERY, iterations),
    );
    const keep = (kept: typeof START): void => {
      points.value = kept.slice(-most);
    };
    function onClick(event: MouseEvent): void {
      const [row, column] = placeOf(event);
      [cursor.value, isTyping.value] = [{ x: X_REACH * (2 * column - 1), y: Y_REACH * (1 - 2 * row) }, false];
      keep([...points.value, cursor.value]);
    }
    function onKeydown(event: KeyboardEvent): void {
      isTyping.value = true;
      if (event.key === 'Enter') keep([...points.value, cursor.value]);
      onArrow(event, ([row, column]) => {
        const { x, y } = cursor.value;
        cursor.value = { x: within(x + column / 10, X_REACH), y: within(y - row / 5, Y_REACH) };
      });
    }

    return () => {
      const { mean, deviation, samples = [] } = fitted.value ?? {};
      const edge = (sign: number): string[] =>
        mean && deviation ? curve(mean.map((value, i) => value + 2 * sign * deviation[i])).split(' ') : [];
      const nearest = Math.round(80 * (1 + cursor.value.x / X_REACH));
      return (
        <section class="example" aria-label="Fit a curve">
          {/* biome-ignore lint/a11y/useKeyWithClickEvents: Vue spells it onKeydown. */}
          <svg
            class="ours pen"
            role="application"
            aria-label="The plot. Arrow keys move the cross, and Enter adds a point."
            tabindex={0}
            viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
            fill="none"
            stroke="currentColor"
            onClick={onClick}
            onKeydown={onKeydown}
          >
            <path d={`M0 ${down(0)}H${WIDTH}M${across(0)} 0V${HEIGHT}`} stroke="var(--vp-c-divider)" />
            <polygon
              points={[...edge(1), ...edge(-1).reverse()].join(' ')}
              fill="currentColor"
              stroke="none"
              opacity="0.18"
            />
            {samples.map((sample) => (
              <polyline points={curve(sample)} stroke-width="0.8" class="theirs" />
            ))}
            {mean && <polyline points={curve(mean)} stroke-width="2" />}
            {points.value.map(({ x, y }) => (
              <circle cx={across(x)} cy={down(y)} r="4" fill="var(--vp-c-text-1)" stroke="var(--vp-c-bg)" />
            ))}
            <path
              d={`M${across(cursor.value.x)} ${down(cursor.value.y)}m-7 0h14m-7 -7v14`}
              stroke="var(--vp-c-text-1)"
              opacity={isTyping.value ? 1 : 0.35}
            />
          </svg>
          <div class="controls">
            <Button label="Undo" press={() => keep(points.value.slice(0, -1))} />
            <Button label="Clear" press={() => keep([])} />
            {name === 'metaFunCurves' && (
              <Choice label="Iterations" options={ITERATIONS} model={iterations} />
            )}
            <p>
              {mean && deviation ? 'At the cross: ' : 'Click to add a point.'}
              <output aria-label="Prediction">
                {mean && deviation && `${mean[nearest].toFixed(2)} ± ${(2 * deviation[nearest]).toFixed(2)}`}
              </output>
            </p>
          </div>
          {engine.footer()}
        </section>
      );
    };
  });

export const MetaFunCurves = curves('metaFunCurves', 'metafun', 20);
export const MarkovCurves = curves('markovCurves', 'markov-np', 50);
