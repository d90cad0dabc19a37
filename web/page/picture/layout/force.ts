// 1-edges as springs between cities that repel each other.
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from 'd3-force';
import type { Instance } from '../../../engine/model/types.ts';
import { type Graph, graphOf } from '../replay/graph.ts';
import { type Job, type Layout, seededRandom } from './layout.ts';
import { pointsLayout } from './plain.ts';

const SPRING = 30;
const MAX_SPRINGS = 20_000;

/** The cities that `from` reaches, with their number of hops, plus 1, written to `hops`. */
function search(graph: Graph, from: number, hops: Int32Array): number[] {
  const reached = [from];
  hops[from] = 1;
  for (const city of reached) {
    for (const next of graph.neighbours(city)) {
      if (hops[next] > 0) continue;
      hops[next] = hops[city] + 1;
      reached.push(next);
    }
  }
  return reached;
}

/** Springs cannot undo a fold, so each component starts spread by its hops from far-apart cities. */
function* unfoldedStart(instance: Instance): Job<SimulationNodeDatum[]> {
  const graph = graphOf(instance);
  const random = seededRandom();
  const nodes = new Array<SimulationNodeDatum>(instance.n);
  const [seen, west, east, north, south] = Array.from(
    { length: 5 },
    () => new Int32Array(instance.n),
  );
  const pivots: [Int32Array, (city: number) => number][] = [
    [west, (city) => seen[city]],
    [east, (city) => west[city]],
    [north, (city) => Math.min(west[city], east[city])],
    [south, (city) => north[city] + Math.min(west[city], east[city])],
  ];
  for (let first = 0; first < instance.n; first++) {
    if (seen[first] > 0) continue;
    const cities = search(graph, first, seen);
    for (const [hops, remoteness] of pivots) {
      const far = cities.reduce((best, city) =>
        remoteness(city) > remoteness(best) ? city : best,
      );
      search(graph, far, hops);
      yield;
    }
    const scatter = 2 * Math.sqrt(instance.n - cities.length);
    const [x, y] = [scatter * (random() - 0.5), 0.6 * scatter * (random() - 0.5)];
    for (const city of cities) {
      nodes[city] = {
        x: SPRING * (x + (west[city] - east[city]) / 2 + random() - 0.5),
        y: SPRING * (y + (north[city] - south[city]) / 2 + random() - 0.5),
      };
    }
  }
  return nodes;
}

export function* forceLayout(instance: Instance): Job<Layout> {
  const { n, edges } = instance;
  const nodes = yield* unfoldedStart(instance);
  const springs: { source: number; target: number }[] = [];
  const stride = 2 * Math.ceil(edges.length / 2 / MAX_SPRINGS);
  for (let i = 0; i < edges.length; i += stride) {
    springs.push({ source: edges[i], target: edges[i + 1] });
  }
  const ticks = n <= 60 ? 200 : n <= 1000 ? 100 : 50;
  const simulation = forceSimulation(nodes)
    .stop()
    .alphaDecay(4.5 / ticks)
    .force('springs', forceLink(springs).distance(SPRING))
    .force(
      'charge',
      forceManyBody()
        .strength(-70)
        .theta(n <= 1000 ? 0.9 : 1.5),
    )
    .force('x', forceX().strength(0.045))
    .force('y', forceY().strength(0.095));
  for (let tick = 0; tick < ticks; tick++) {
    if (n <= 300 && tick === ticks / 2) simulation.force('apart', forceCollide(0.45 * SPRING));
    simulation.tick();
    yield;
  }
  const xy = Float64Array.from(nodes.flatMap(({ x = 0, y = 0 }) => [x / SPRING, y / SPRING]));
  return { ...pointsLayout(xy), turnable: true };
}
