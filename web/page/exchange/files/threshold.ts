// The scale of the threshold's slider.
import type { DistanceRange } from '../../../engine/model/reading.ts';

/** With more cities, the longest distances would give more edges than a slider can follow. */
const FEW_CITIES = 200;

export interface Scale {
  step: number;
  max: number;
  suggested: number;
}

export function scaleOf({ suggested, longest }: DistanceRange, n: number): Scale {
  const top =
    (n <= FEW_CITIES || suggested === 0 ? longest : Math.min(longest, 3 * suggested)) || 1;
  const whole = Number.isInteger(suggested) && Number.isInteger(longest);
  const step = Math.max(Number(`1e${Math.floor(Math.log10(top / 50))}`), whole ? 1 : 0);
  const roundUp = (value: number): number =>
    Number((Math.ceil(value / step - 1e-9) * step).toPrecision(12));
  return { step, max: roundUp(top), suggested: roundUp(suggested) };
}
