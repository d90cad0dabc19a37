// Builds any chapter. The code and matter of those before and after the run load on demand.

import type { ExplainApi } from '../../../engine/module/explain.ts';
import type { Best, Chapter, ChapterName } from '../replay/chapter.ts';
import type { Narrator } from '../replay/narrator.ts';
import type { Replay } from '../replay/replay.ts';
import { runChapter } from './run.ts';

export async function buildChapter(
  name: ChapterName,
  narrator: Narrator,
  replay: Replay,
  best: Best,
  explain: ExplainApi,
): Promise<Chapter> {
  if (name === 'run') return runChapter(narrator, replay);
  const chapter =
    name === 'cover'
      ? await (await import('./cover.ts')).coverChapter(replay, explain)
      : await (await narrator.proof())(replay, best, explain);
  if (chapter.layouts) return chapter;
  return {
    ...chapter,
    layouts: narrator.layouts?.(replay.report),
    unmovedLayout: narrator.unmovedLayout,
  };
}
