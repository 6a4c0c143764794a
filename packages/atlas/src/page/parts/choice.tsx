import type { VNode } from 'preact';

interface Props<T> {
  label: string;
  options: readonly T[];
  value?: T;
  nameOf?(option: T): string;
  onChoose(option: NoInfer<T>): void;
}

export const Choice = <T extends string>({ label, options, value, nameOf, onChoose }: Props<T>): VNode => (
  <label>
    {label}{' '}
    <select
      aria-label={label}
      value={value}
      onChange={({ currentTarget }) => onChoose(options[currentTarget.selectedIndex])}
    >
      {options.map((option) => (
        <option key={option} value={option}>
          {nameOf?.(option) ?? option}
        </option>
      ))}
    </select>
  </label>
);

/** With `isNamed`, its label shows. */
export function Slider({
  label,
  isNamed,
  onSlide,
  ...range
}: {
  label: string;
  isNamed?: boolean;
  min: number;
  max: number;
  step?: number;
  value: number;
  onSlide(value: number): void;
}): VNode {
  return (
    <label>
      {isNamed && `${label} `}
      <input
        type="range"
        aria-label={label}
        {...range}
        onInput={({ currentTarget }) => onSlide(currentTarget.valueAsNumber)}
      />
    </label>
  );
}
