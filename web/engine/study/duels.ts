// Algorithm 2 against Algorithm 1 on the instances of the 1995 study, from each kind of start.

import type { Approximation } from '../model/types.ts';
import type { Engine } from '../workers/client.ts';
import { read1995 } from './link.ts';
import { planStudy, recipeOf } from './plan.ts';
import type { StudyRow } from './row.ts';

export const STARTS = {
  greedy: { cover: 'greedy', ties: 0 },
  cheapest: { cover: 'optimal', ties: 0 },
  shuffled: { cover: 'optimal', ties: 1 },
} as const;
export type Start = keyof typeof STARTS;

export type Costs = Pick<StudyRow, 'patch' | 'match'>;

/** How often Algorithm 2 is the cheaper, as cheap, or the dearer. */
export function tally(costs: Costs[]): [number, number, number] {
  const count = (sign: number): number =>
    costs.filter(({ patch, match }) => Math.sign((match ?? 0) - (patch ?? 0)) === sign).length;
  return [count(-1), count(0), count(1)];
}

export async function runDuels(
  engine: Engine,
  family: string,
  signal: AbortSignal,
): Promise<Record<Start, Costs[]>> {
  const { groups, firstSeed, stride, count } = await planStudy(engine, read1995({ family }));
  const results: Record<Start, Costs[]> = { greedy: [], cheapest: [], shuffled: [] };
  for (const [place, { keys }] of groups.entries()) {
    for (let index = 0; index < count; index++) {
      const instance = await engine.call(
        'generate',
        [recipeOf({ ...keys, seed: `${firstSeed + place * stride + index}` })],
        { signal },
      );
      for (const start of Object.keys(STARTS) as Start[]) {
        const cost = async (algorithm: Approximation): Promise<number> =>
          (await engine.solve(instance, { algorithm, ...STARTS[start] })).cost;
        results[start].push({ patch: await cost('patch'), match: await cost('match') });
      }
    }
  }
  return results;
}
