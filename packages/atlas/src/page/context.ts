import { createContext } from 'preact';
import { useContext, useEffect, useState } from 'preact/hooks';
import type { Workbench } from './store/workbench.js';

export const Bench = createContext<Workbench | undefined>(undefined);

export const useBench = (): Workbench => useContext(Bench) as Workbench;

/** The answer for the newest `inputs`. Until that comes it is undefined, or with `keeps` the answer before. */
export function useAnswer<T>(
  ask: () => Promise<T>,
  inputs: readonly unknown[],
  keeps = false,
): T | undefined {
  const { complain } = useBench();
  const [last, setLast] = useState<{ answer: T; inputs: readonly unknown[] }>();
  useEffect(() => {
    let isCurrent = true;
    ask().then((answer) => isCurrent && setLast({ answer, inputs }), complain);
    return () => {
      isCurrent = false;
    };
  }, inputs);
  return keeps || last?.inputs.every((input, i) => Object.is(input, inputs[i])) ? last?.answer : undefined;
}
