// Finds an instance on which the algorithm has something to do.

import { run } from './run.ts';
import { engine } from './runner.ts';
import { IMPLIED_SOURCE, recipeText, setSource, updateView, view } from './view.ts';

const TRIED_SEEDS = 30;
const FEWEST_STEPS = 2;

/** The next such seed of the family on show, or else an instance that is known to be one. */
export async function showLivelier(): Promise<void> {
  const { source, options } = view.peek();
  if (source.kind !== 'recipe') return;
  const { values } = await engine.call('recipe', [recipeText(source.family, source.values)]);
  const used = run.peek()?.used ?? options;
  let found = IMPLIED_SOURCE;
  for (let ahead = 1; 'seed' in values && ahead <= TRIED_SEEDS; ahead++) {
    const next = { ...source.values, seed: `${Number(values.seed) + ahead}` };
    const { trace } = await engine.solve(recipeText(source.family, next), {
      algorithm: used.algorithm,
      cover: used.cover ?? undefined,
      ties: used.ties,
      trace: true,
    });
    if (view.peek().source !== source) return;
    if ((trace?.steps.length ?? 0) < FEWEST_STEPS) continue;
    found = { ...source, values: next };
    break;
  }
  setSource(found);
  updateView({ step: 0 });
}
