// Scenes that the chapters before and after a run build on.
import type { Edge } from '../../../engine/model/trace.ts';
import { type Cover, type Edges, makeCover, noEdges, splitCycles } from '../replay/cover.ts';
import type { Mark } from '../replay/marks.ts';
import type { Replay } from '../replay/replay.ts';
import { emptyScene, type Scene, startScene } from '../replay/scene.ts';

/** The graph with these edges in use, laid out as at `slide` of the run. */
export function edgesScene(replay: Replay, edges: Edges, slide = 0): Scene {
  return { ...emptyScene(replay, slide), subject: 'cover', ones: edges.ones, twos: edges.twos };
}

/** The cover that the run started from, or only took its bound from. */
export function givenCover({ graph, instance, report, usesCover, namedCovers }: Replay): Cover {
  return usesCover
    ? namedCovers[0]
    : makeCover(graph, instance.n, splitCycles(report.cover_cycles));
}

export function givenCoverScene(replay: Replay): Scene {
  return replay.usesCover ? startScene(replay) : edgesScene(replay, givenCover(replay));
}

export function byDistance({ graph }: Replay, edges: Iterable<Edge>): Edges {
  const split = noEdges();
  for (const [u, v] of edges) split[graph.distance(u, v) === 1 ? 'ones' : 'twos'].push(u, v);
  return split;
}

/** Only the marks stand out from the graph. */
export function markedScene(replay: Replay, marks: Mark[], slide = 0): Scene {
  return { ...edgesScene(replay, noEdges(), slide), marks };
}

/** Small sets are worth moving the view to. */
export function nearby(cities: readonly number[]): readonly number[] {
  return cities.length <= 40 ? cities : [];
}
