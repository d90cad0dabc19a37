// One run at a time, for tests that do not need all those of replays.ts.
import { readLink } from '../../../web/engine/link/link.ts';
import { narratorOf, replayOf } from '../../../web/page/picture/algorithms/index.ts';
import { runChapter } from '../../../web/page/picture/chapters/run.ts';
import { loadApi } from '../support.ts';

const api = await loadApi();

/** The run's own chapter. `labels` names the recipe's cities. */
export async function runOf(recipe, labels?) {
  const { input, options } = readLink(`v=1&${recipe}`);
  const instance = { ...(await api.generate(input)), labels };
  const report = await api.solve(instance, { ...options, trace: true });
  return runChapter(await narratorOf(report.algorithm), await replayOf(instance, report));
}
