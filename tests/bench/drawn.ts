// The page's own layouts and edges, for layout.mjs, which bundles this file.
import { readLink } from '../../web/engine/link/link.ts';
import { replayOf } from '../../web/page/picture/algorithms/index.ts';
import { pointOnArc } from '../../web/page/picture/draw/arcs.ts';
import { arrange } from '../../web/page/picture/layout/arrange.ts';
import { bendsOf } from '../../web/page/picture/layout/bends.ts';

const PIECES = 7;

export async function solved(engine, link) {
  const { input, options } = readLink(link);
  const instance = await engine.call('generate', [input]);
  return replayOf(instance, await engine.solve(instance, { ...options, trace: true }));
}

export function layoutOf(replay, name) {
  return arrange(replay, replay.namedCovers.at(-1), name, Infinity);
}

/** Each edge [u, v] as the points along it, bent as the page bends it. */
export function pathsOf(layout, edges) {
  const bends = bendsOf(layout, edges.length);
  return edges.map(([u, v]) => {
    const [from, to] = [u, v].map((city) => [layout.xy[2 * city], layout.xy[2 * city + 1]]);
    const inner = Array.from({ length: bends(u, v) === 0 ? 0 : PIECES - 1 }, (_, piece) =>
      pointOnArc([...from, ...to], bends(u, v), (piece + 1) / PIECES),
    );
    return [from, ...inner, to];
  });
}
