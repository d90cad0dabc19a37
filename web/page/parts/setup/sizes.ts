import { findAlgorithm } from '../../../engine/model/algorithms.ts';
import type { Family } from '../../../engine/model/types.ts';

/** Up to each size, the step between the slider's stops. */
const STEPS = [
  [30, 1],
  [120, 2],
  [300, 10],
  [1000, 50],
  [2000, 200],
];

/** The sizes at which the slider stops. Larger ones can be typed. */
export function sizesFor({ name, parameters }: Family, values: Record<string, string>): number[] {
  const least = Math.max(parameters[0].min, 6);
  const sizes: number[] = [];
  for (let size = least; size <= 2000; size++) {
    const [, step] = STEPS.find(([upTo]) => size <= upTo) as number[];
    if (size % step === 0) sizes.push(size);
  }
  // These families exist, or are at their worst, only at multiples of some number.
  const worst = 3 * (findAlgorithm(values.target)?.shortest_cycle ?? 3);
  const multiple = { petersen: 2, regular: 2, worst }[name] ?? 1;
  const smallest = name === 'petersen' ? 4 * Number(values.k) + 1 : Number(values.degree ?? 0) + 1;
  const rounded = sizes.map((size) => multiple * Math.ceil(size / multiple));
  const possible = [...new Set(rounded)].filter((size) => size >= smallest);
  return possible.length > 0 ? possible : rounded;
}
