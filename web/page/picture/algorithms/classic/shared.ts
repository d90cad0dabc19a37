// What the narrators of the classics share.

import type { Edge, Step } from '../../../../engine/model/trace.ts';
import type { Key } from '../../../i18n/catalogue.ts';
import { t } from '../../../i18n/index.ts';
import { byDistance, edgesScene } from '../../chapters/scenes.ts';
import { lines, type Mark } from '../../replay/marks.ts';
import type { Narrator, Opening } from '../../replay/narrator.ts';
import { COVER_SLIDE, type Replay, type StepContext } from '../../replay/replay.ts';
import { emptyScene, type Scene } from '../../replay/scene.ts';

const MAX_FORCE_CITIES = 200;

/** Rings would show the cover, which these never use. */
export const classicLayouts: Narrator['layouts'] = ({ n }) => [
  n <= MAX_FORCE_CITIES ? 'force' : 'circle',
];

/** These edges in use, and these marks over them. */
export function builtScene(
  { replay, slide }: Pick<StepContext, 'replay' | 'slide'>,
  edges: Edge[],
  ...marks: Mark[]
): Scene {
  return { ...edgesScene(replay, byDistance(replay, edges), slide), marks };
}

/** The scene of a step that is about these edges: they glow, and a large picture fades the rest. */
export function stressing(scene: Scene, edges: Edge[], label?: Key): Scene {
  const marks = [highlighted(edges, label), ...scene.marks];
  return { ...scene, marks, action: [...scene.action, ...edges.flat()] };
}

export function highlighted(edges: Edge[], label: Key = 'classic.newLabel'): Mark {
  return lines('best', 'glow', edges.flat(), t(label));
}

export function stepsUpTo({ replay, slide }: StepContext): Step[] {
  return replay.stepsBetween(0, slide + 1);
}

export function lengthOf({ graph }: Replay, edges: Edge[]): number {
  return edges.reduce((sum, [u, v]) => sum + graph.distance(u, v), 0);
}

export function fromNothing(phase: Key, code: Key, words: Key): Opening {
  return {
    phase,
    code,
    title: 'classic.startTitle',
    builds: true,
    say: () => [t(words)],
    show: (replay) => emptyScene(replay, COVER_SLIDE),
  };
}
