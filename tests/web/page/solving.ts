// From a link to its replay and its chapters, on this thread.
import { readLink } from '../../../web/engine/link/link.ts';
import {
  narratorOf,
  replayOf as replayReport,
} from '../../../web/page/picture/algorithms/index.ts';
import { buildChapter } from '../../../web/page/picture/chapters/index.ts';
import { bestOf, bestWith } from '../../../web/page/picture/replay/chapter.ts';
import { loadApi } from '../support.ts';

export const api = await loadApi();

export async function replayOf(link, options = {}) {
  const { input, options: own } = readLink(link);
  const instance = typeof input === 'string' ? await api.generate(input) : input;
  return replayReport(instance, await api.solve(instance, { ...own, ...options, trace: true }));
}

export async function chapterOf(replay, name) {
  const search = await api.solve(replay.instance, { algorithm: 'exact', time_limit: 60 });
  const narrator = await narratorOf(replay.report.algorithm);
  return buildChapter(name, narrator, replay, bestWith(bestOf(replay.report), search), api);
}
