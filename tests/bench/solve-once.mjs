// One run in a new process, as a user's first would be, printed as JSON.
//     node solve-once.mjs RECIPE      or      node solve-once.mjs SHAPE N
import { spawnEngine } from '../../dist/node.js';

const range = (length) => Int32Array.from({ length }, (_, index) => index);
const flat = (count, edgesOf) => Int32Array.from([...range(count)].flatMap(edgesOf));
const triangle = (a) => [a, a + 1, a + 1, a + 2, a, a + 2];

/** Graphs on which a careless step would take quadratic time. */
const SHAPES = {
  path: (n) => ({ n, edges: flat(n - 1, (city) => [city, city + 1]) }),
  star: (n) => ({ n, edges: flat(n - 1, (city) => [0, city + 1]) }),
  triangles: (n) => ({ n, edges: flat(n / 3, (index) => triangle(3 * index)) }),
  // The first triangle lacks an edge, and absorbing each of the others exposes the next.
  absorptions: (n) => ({
    n,
    edges: flat(n / 3, (i) => (i === 0 ? [1, 2, 0, 2] : [...triangle(3 * i), 3 * i - 2, 3 * i])),
    planted_cover: { cities: range(n), starts: range(n / 3 + 1).map((index) => 3 * index) },
  }),
};

const [name, n] = process.argv.slice(2);
const input = n ? SHAPES[name](Number(n)) : name;
const engine = spawnEngine();
await engine.call('families', []);
const idleBytes = process.memoryUsage.rss();
const { seconds, matching_edges, cost } = await engine.solve(input);
const peakBytes = 1024 * process.resourceUsage().maxRSS;
console.log(JSON.stringify({ seconds, matching_edges, cost, peakBytes, idleBytes }));
