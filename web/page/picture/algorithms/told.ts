// From a link to its chapters, with no page: for thumbnails, the lesson and the command line.

import { choice, splitKeys, wholeNumber } from '../../../engine/link/keys.ts';
import { readLink } from '../../../engine/link/link.ts';
import { InputError, message } from '../../../engine/model/errors.ts';
import type { Engine } from '../../../engine/workers/client.ts';
import { explainerOf } from '../../../engine/workers/explainer.ts';
import { tellChapter } from '../chapters/index.ts';
import {
  bestOf,
  bestWith,
  CHAPTERS,
  type Chapter,
  type ChapterName,
  slideOf,
} from '../story/chapter.ts';
import { isDrawable } from '../story/graph.ts';
import type { Story } from '../story/story.ts';
import { LAYOUTS, type LayoutName } from '../story/telling.ts';
import { storyOf } from './index.ts';

const SEARCH_SECONDS = 10;

export interface Told {
  chapter: Chapter;
  /** The link's own step, and its layout if it has one. */
  frame: number;
  layout: LayoutName | null;
}

export async function solveLink(engine: Engine, link: string): Promise<Story> {
  const { input, options } = readLink(link);
  const instance = typeof input === 'string' ? await engine.call('generate', [input]) : input;
  if (!isDrawable(instance)) throw new InputError(message('this instance is too large to draw'));
  return storyOf(instance, await engine.solve(instance, { ...options, trace: true }));
}

export async function chapterOf(engine: Engine, story: Story, name: ChapterName): Promise<Chapter> {
  let best = bestOf(story.report);
  if (name === 'proof' && best.cost > best.bound) {
    const options = { algorithm: 'exact', time_limit: SEARCH_SECONDS } as const;
    best = bestWith(best, await engine.solve(story.instance, options));
  }
  return tellChapter(name, story, best, explainerOf(engine));
}

export async function tellLink(engine: Engine, link: string): Promise<Told> {
  const keys = splitKeys(link);
  const [name = 'run', step, layout] = ['chapter', 'step', 'layout'].map((key) => keys.get(key));
  const chapter = await chapterOf(
    engine,
    await solveLink(engine, link),
    choice('chapter', name, CHAPTERS),
  );
  return {
    chapter,
    frame: slideOf(chapter, step === undefined ? null : wholeNumber('step', step)),
    layout: layout === undefined ? null : choice('layout', layout, LAYOUTS),
  };
}
