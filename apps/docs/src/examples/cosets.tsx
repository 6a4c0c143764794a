import { type Element, Group, groupNames, type WallpaperName } from '@gsub/groups';
import { computed, defineComponent, ref, shallowRef, type VNode, watch } from 'vue';
import { Button, Choice } from '../parts/controls.js';
import { onArrow } from '../parts/gestures.js';

const SIDE = 6;
const NAMES = groupNames.filter((name) => /^[pc](\d|m)/.test(name)) as WallpaperName[];

/** An element is drawn as the place where it puts one wedge. */
function wedge({ shift, matrix }: Element, isHexagonal: boolean): number[][] {
  const corners = isHexagonal
    ? [
        [0, 0],
        [0, 0.47],
        [0.313, 0.313],
      ]
    : [
        [0, 0],
        [-0.46, 0],
        [-0.46, 0.46],
      ];
  return corners.map((corner) => {
    const [row, column] = matrix.map(([a, b], i) => shift[i] + a * corner[0] + b * corner[1]);
    return isHexagonal ? [column + row / 2, (row * Math.sqrt(3)) / 2] : [column, row];
  });
}

function describe(G: Group, g: Element): string {
  const { rotate, flip } = G.orientation(g);
  return `${flip ? 'flip, ' : ''}turn ${rotate}°, shift (${g.shift.join(', ')})`;
}

export const Cosets = defineComponent(() => {
  const [name, stride, kept] = [ref<WallpaperName>('p4m'), ref(2), ref(0)];
  const group = computed(() => Group.of(name.value, [SIDE, SIDE]));
  const subgroups = computed(() => {
    const G = group.value;
    return G.fibre
      .subgroups()
      .reverse()
      .map((members) => G.subgroup({ stride: stride.value, fibre: members.map((i) => G.fibre.matrices[i]) }));
  });
  const [factors, active] = [shallowRef<Element[]>([]), ref(0)];
  const reset = (G: Group): void => {
    kept.value = 0;
    factors.value = [
      { shift: [2, 1], matrix: G.fibre.matrices[G.fibre.order - 1] },
      { shift: [1, 2], matrix: G.identity.matrix },
    ];
  };
  watch(group, reset, { immediate: true, flush: 'sync' });
  const set = (g: Element): void => {
    factors.value = factors.value.with(active.value, g);
  };
  const choose = (factor: number) => (): void => {
    active.value = factor;
  };
  const current = (): Element => factors.value[active.value];
  const nudge = (shift: readonly number[]): void =>
    set(group.value.mul(group.value.element({ shift }), current()));
  const turn = (): void => {
    const { fibre } = group.value;
    set({ ...current(), matrix: fibre.matrices[(fibre.indexOf(current().matrix) + 1) % fibre.order] });
  };

  return (): VNode => {
    const [G, K, isHexagonal] = [group.value, subgroups.value[kept.value], /[36]/.test(name.value)];
    const cosets = new Map(G.cosets(K).map((g, i) => [G.indexOf(g), i]));
    const cosetOf = (g: Element): number => cosets.get(G.indexOf(K.split(g).representative)) as number;
    const [a, b] = factors.value;
    const marked = Object.entries({ a, b, a·b: G.mul(a, b) });
    return (
      <section class="example" aria-label="Groups and cosets">
        <div class="controls">
          <Choice label="Group" options={NAMES} model={name} />
          <Choice label="Stride" options={[1, 2, 3, 6]} model={stride} />
          <Choice
            label="Subgroup"
            options={[...subgroups.value.keys()]}
            model={kept}
            nameOf={(i) =>
              `${i + 1}: ${subgroups.value[i].name.replace('the group with a fibre', 'order').replace(' of', '')}`
            }
          />
          <output aria-label="Cosets">
            {cosets.size} {cosets.size > 1 ? 'cosets' : 'coset'} of {K.order}
          </output>
        </div>
        <svg
          class="cosets"
          role="application"
          aria-label="The elements, coloured by coset. Arrow keys move the chosen one."
          tabindex={0}
          viewBox={isHexagonal ? '-0.7 -0.7 8.9 5.8' : '-0.7 -0.7 6.4 6.4'}
          onKeydown={(event) => onArrow(event, nudge)}
        >
          {[...G.elements()].map((g) => (
            // biome-ignore lint/a11y/noStaticElementInteractions: the keys of the whole picture reach every wedge.
            <polygon
              points={wedge(g, isHexagonal).join(' ')}
              fill={`oklch(${0.68 + 0.07 * (cosetOf(g) % 3)} 0.13 ${240 + 137.5 * cosetOf(g)})`}
              stroke="var(--vp-c-bg)"
              stroke-width="0.02"
              cursor="pointer"
              onClick={() => set(g)}
            />
          ))}
          {marked.map(([label, g]) => {
            const corners = wedge(g, isHexagonal);
            const [x, y] = [0, 1].map((i) => 0.9 * (corners[1][i] + corners[2][i]) - 0.8 * corners[0][i]);
            return (
              <g pointer-events="none" stroke-linejoin="round">
                <polygon points={corners.join(' ')} fill="none" stroke="currentColor" stroke-width="0.06" />
                <text
                  transform={`translate(${(x + 2 * corners[1][0]) / 3} ${(y + 2 * corners[1][1]) / 3}) scale(0.02)`}
                  dy="5"
                  text-anchor="middle"
                  font-size="16"
                  font-weight="700"
                  fill="currentColor"
                  stroke="var(--vp-c-bg)"
                  stroke-width="4"
                  paint-order="stroke"
                >
                  {label}
                </text>
              </g>
            );
          })}
        </svg>
        <div class="controls">
          <Button label="Choose a" pressed={active.value === 0} press={choose(0)} />
          <Button label="Choose b" pressed={active.value === 1} press={choose(1)} />
          <Button label="Next turn" press={turn} />
          <span class="note">Click a wedge, or use the arrow keys.</span>
        </div>
        <div>
          {marked.map(([label, g]) => (
            <p>
              {label} = <output aria-label={label}>{describe(G, g)}</output>, in coset {cosetOf(g) + 1}
            </p>
          ))}
        </div>
      </section>
    );
  };
});
