// The page's table of algorithms. The first screen's is here at once, and the others load on demand.
import type { Algorithm, Instance, Report } from '../../../engine/model/types.ts';
import { type Narrator, replayFor } from '../replay/narrator.ts';
import type { Replay } from '../replay/replay.ts';
import { match } from './match.ts';

const NARRATORS: Record<Algorithm, () => Promise<Narrator>> = {
  patch: async () => (await import('./patch.ts')).patch,
  match: async () => match,
  'triangle-free': async () => (await import('./triangle-free.ts')).triangleFree,
  nearest: async () => (await import('./classic/nearest.ts')).nearest,
  greedy: async () => (await import('./classic/greedy.ts')).greedy,
  christofides: async () => (await import('./classic/christofides.ts')).christofides,
  '2-opt': async () => (await import('./classic/local-search.ts')).twoOpt,
  '3-opt': async () => (await import('./classic/local-search.ts')).threeOpt,
  '3-opt-plus': async () => (await import('./classic/local-search.ts')).threeOptPlus,
  colour: async () => (await import('./colour.ts')).colour,
  'colour-triangle-free': async () => (await import('./colour.ts')).colourTriangleFree,
  enumerate: async () => (await import('./enumerate.ts')).enumerate,
  exact: async () => (await import('./exact.ts')).exact,
};

export function narratorOf(algorithm: Algorithm): Promise<Narrator> {
  return NARRATORS[algorithm]();
}

export async function replayOf(instance: Instance, report: Report): Promise<Replay> {
  return replayFor(await narratorOf(report.algorithm), instance, report);
}
