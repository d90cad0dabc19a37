// The chapters before and after a run. Their code, texts and matter all load on demand.

import type { ExplainApi } from '../../../engine/module/explain.ts';
import { type Best, type Chapter, type ChapterName, runChapter } from '../story/chapter.ts';
import type { Story } from '../story/story.ts';

export async function tellChapter(
  name: ChapterName,
  story: Story,
  best: Best,
  explain: ExplainApi,
): Promise<Chapter> {
  if (name === 'run') return runChapter(story);
  const contents =
    name === 'cover'
      ? await (await import('./cover.ts')).coverChapter(story, explain)
      : await (await story.telling.proof())(story, best, explain);
  return { name, story, ...contents };
}
