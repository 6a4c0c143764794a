import type { Ref, VNode } from 'vue';

export const Choice = <T extends string | number>(props: {
  label: string;
  options: readonly T[];
  model: Ref<T>;
  nameOf?: (option: T) => string;
  disabled?: boolean;
}): VNode => (
  <label>
    {props.label}
    <select
      aria-label={props.label}
      disabled={props.disabled}
      onChange={(event) => {
        props.model.value = props.options[(event.target as HTMLSelectElement).selectedIndex];
      }}
    >
      {props.options.map((option) => (
        <option key={option} selected={option === props.model.value}>
          {props.nameOf?.(option) ?? option}
        </option>
      ))}
    </select>
  </label>
);
Choice.props = ['label', 'options', 'model', 'nameOf', 'disabled'];

export const Button = (props: {
  label: string;
  press: () => unknown;
  disabled?: boolean;
  pressed?: boolean;
}): VNode => (
  <button type="button" disabled={props.disabled} aria-pressed={props.pressed} onClick={() => props.press()}>
    {props.label}
  </button>
);
Button.props = ['label', 'press', 'disabled', 'pressed'];
