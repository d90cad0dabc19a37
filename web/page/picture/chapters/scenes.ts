// Scenes that the chapters before and after a run build on.
import type { Edge } from '../../../engine/model/trace.ts';
import { type Cover, type Edges, makeCover, noEdges, splitCycles } from '../story/cover.ts';
import type { Mark } from '../story/marks.ts';
import { emptyScene, type Scene, sceneAt } from '../story/scene.ts';
import { COVER_FRAME, type Story } from '../story/story.ts';

/** The graph with these edges in use, laid out as at `frame` of the run. */
export function edgesScene(story: Story, edges: Edges, frame = 0): Scene {
  return { ...emptyScene(story, frame), subject: 'cover', ones: edges.ones, twos: edges.twos };
}

/** The cover that the run started from, or only took its bound from. */
export function givenCover({ graph, instance, report, telling, epochs }: Story): Cover {
  return telling.opening
    ? makeCover(graph, instance.n, splitCycles(report.cover_cycles))
    : epochs[0];
}

export function givenCoverScene(story: Story): Scene {
  return story.telling.opening ? edgesScene(story, givenCover(story)) : sceneAt(story, COVER_FRAME);
}

export function byDistance({ graph }: Story, edges: Iterable<Edge>): Edges {
  const split = noEdges();
  for (const [u, v] of edges) split[graph.distance(u, v) === 1 ? 'ones' : 'twos'].push(u, v);
  return split;
}

/** Only the marks stand out from the graph. */
export function markedScene(story: Story, marks: Mark[], frame = 0): Scene {
  return { ...edgesScene(story, noEdges(), frame), marks };
}

/** Small sets are worth moving the view to. */
export function nearby(cities: readonly number[]): readonly number[] {
  return cities.length <= 40 ? cities : [];
}
