// What the tellings of the classics share.

import type { Edge, Step } from '../../../../engine/model/trace.ts';
import { classicTexts as texts } from '../../../i18n/algorithms/classic.ts';
import { say } from '../../../i18n/index.ts';
import type { Entry } from '../../../i18n/table.ts';
import { byDistance, edgesScene } from '../../chapters/scenes.ts';
import { lines, type Mark } from '../../story/marks.ts';
import { emptyScene, type Scene } from '../../story/scene.ts';
import { COVER_FRAME, type Story } from '../../story/story.ts';
import type { At, Opening, Telling } from '../../story/telling.ts';

const MAX_FORCE_CITIES = 200;

/** Rings would show the cover, which these never use. */
export const classicLayouts: Telling['layouts'] = ({ n }) => [
  n <= MAX_FORCE_CITIES ? 'force' : 'circle',
];

/** These edges in use, and these marks over them. */
export function builtScene(
  { story, frame }: Pick<At, 'story' | 'frame'>,
  edges: Edge[],
  ...marks: Mark[]
): Scene {
  return { ...edgesScene(story, byDistance(story, edges), frame), marks };
}

export function highlighted(edges: Edge[], label: Entry = texts.newLabel): Mark {
  return lines('best', 'glow', edges.flat(), say(label));
}

export function stepsUpTo({ story, frame }: At): Step[] {
  return story.frames.slice(0, frame + 1).flatMap(({ step }) => step ?? []);
}

export function lengthOf({ graph }: Story, edges: Edge[]): number {
  return edges.reduce((sum, [u, v]) => sum + graph.distance(u, v), 0);
}

export function fromNothing(phase: Entry, code: Entry, words: Entry): Opening {
  return {
    phase,
    code,
    title: texts.startTitle,
    builds: true,
    say: () => [say(words)],
    show: (story) => emptyScene(story, COVER_FRAME),
  };
}
