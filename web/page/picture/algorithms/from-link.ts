// From a link to its chapters, with no page: for thumbnails, the lesson and the command line.

import { choice, splitKeys, wholeNumber } from '../../../engine/link/keys.ts';
import { readLink } from '../../../engine/link/link.ts';
import { InputError, message } from '../../../engine/model/errors.ts';
import type { Engine } from '../../../engine/workers/client.ts';
import { explainerOf } from '../../../engine/workers/explainer.ts';
import { buildChapter } from '../chapters/index.ts';
import {
  bestOf,
  bestWith,
  CHAPTERS,
  type Chapter,
  type ChapterName,
  slideOf,
} from '../replay/chapter.ts';
import { isDrawable } from '../replay/graph.ts';
import { LAYOUTS, type LayoutName } from '../replay/layouts.ts';
import type { Replay } from '../replay/replay.ts';
import { narratorOf, replayOf } from './index.ts';

const SEARCH_SECONDS = 10;

/** The slide that a link opens. */
export interface ResolvedLink {
  chapter: Chapter;
  slide: number;
  /** Null if the link names none. */
  layout: LayoutName | null;
}

export async function solveLink(engine: Engine, link: string): Promise<Replay> {
  const { input, options } = readLink(link);
  const instance = typeof input === 'string' ? await engine.call('generate', [input]) : input;
  if (!isDrawable(instance)) throw new InputError(message('this instance is too large to draw'));
  return replayOf(instance, await engine.solve(instance, { ...options, trace: true }));
}

async function chapterOf(engine: Engine, replay: Replay, name: ChapterName): Promise<Chapter> {
  let best = bestOf(replay.report);
  if (name === 'proof' && best.cost > best.bound) {
    const options = { algorithm: 'exact', time_limit: SEARCH_SECONDS } as const;
    best = bestWith(best, await engine.solve(replay.instance, options));
  }
  return buildChapter(
    name,
    await narratorOf(replay.report.algorithm),
    replay,
    best,
    explainerOf(engine),
  );
}

/** All the chapters of the run that `own` belongs to, in order. */
export async function allChapters(engine: Engine, own: Chapter): Promise<Chapter[]> {
  const chapters: Chapter[] = [];
  for (const name of CHAPTERS)
    chapters.push(name === own.name ? own : await chapterOf(engine, own.replay, name));
  return chapters;
}

export async function resolveLink(engine: Engine, link: string): Promise<ResolvedLink> {
  const keys = splitKeys(link);
  const [name = 'run', step, asked] = ['chapter', 'step', 'layout'].map((key) => keys.get(key));
  const layout = asked === undefined ? null : choice('layout', asked, LAYOUTS);
  const chapter = await chapterOf(
    engine,
    await solveLink(engine, link),
    choice('chapter', name, CHAPTERS),
  );
  return {
    chapter,
    slide: slideOf(chapter, step === undefined ? null : wholeNumber('step', step)),
    layout,
  };
}
