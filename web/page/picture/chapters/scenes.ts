// Scenes that the chapters before and after a run build on.

import type { Edge } from '../../../engine/model/trace.ts';
import { type Edges, noEdges } from '../story/cover.ts';
import type { Mark } from '../story/marks.ts';
import { emptyScene, type Scene } from '../story/scene.ts';
import type { Story } from '../story/story.ts';

/** The graph with these edges in use, laid out as at `frame` of the run. */
export function edgesScene(story: Story, edges: Edges, frame = 0): Scene {
  return { ...emptyScene(story, frame), subject: 'cover', ones: edges.ones, twos: edges.twos };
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
