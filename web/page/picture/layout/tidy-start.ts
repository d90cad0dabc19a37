// Where the tidy layout's search starts: plane drawings, and drawings whose distances follow the
// graph's. Those minimise stress by stochastic gradient descent, which finds varied optima.
import { boundsOf, direction, length } from './layout.ts';
import { barycentric } from './planar.ts';
import { type Problem, UNUSED } from './tidy-problem.ts';
import { STRESS, UNFOLDING } from './tidy-tuning.ts';

/** The distances to aim for, as an n × n table. `lengths` are those of the edges, by rank. */
function idealDistances({ n, lines, cycles }: Problem, lengths: number[]): Float64Array {
  const degree = new Int32Array(n);
  for (const { u, v, rank } of lines) if (rank <= UNUSED) for (const end of [u, v]) degree[end]++;
  const table = new Float64Array(n * n).fill(Infinity);
  const set = (u: number, v: number, distance: number): void => {
    table[u * n + v] = table[v * n + u] = distance;
  };
  // A hub needs long edges, or its neighbours have no room to lie side by side.
  for (const { u, v, rank } of lines)
    set(u, v, lengths[rank] * Math.max(1, Math.abs(degree[u] - degree[v]) / 5));
  for (let via = 0; via < n; via++)
    for (let u = 0; u < n; u++)
      for (let v = 0; v < u; v++)
        set(u, v, Math.min(table[u * n + v], table[u * n + via] + table[via * n + v]));
  for (const cycle of cycles) {
    const chord = (seats: number): number => direction(seats / cycle.length / 2)[1];
    cycle.forEach((city, i) => {
      for (let j = 0; j < i - 1; j++) set(city, cycle[j], chord(i - j) / chord(1));
    });
  }
  const beyond = 1 + table.reduce((most, one) => (one < Infinity ? Math.max(most, one) : most), 1);
  return table.map((distance) => Math.min(distance, beyond));
}

/** Turns the drawing's long axis level, and stretches it to the frame. */
function fitToFrame(xy: Float64Array, { n, halfWidth, halfHeight }: Problem): void {
  let [axisX, axisY] = [1, 0];
  for (let u = 0; u < n; u++) {
    for (let v = 0; v < u; v++) {
      const dx = xy[2 * u] - xy[2 * v];
      const dy = xy[2 * u + 1] - xy[2 * v + 1];
      if (dx * dx + dy * dy > axisX * axisX + axisY * axisY) [axisX, axisY] = [dx, dy];
    }
  }
  for (let i = 0; i < 2 * n; i += 2) {
    const x = xy[i];
    xy[i] = x * axisX + xy[i + 1] * axisY;
    xy[i + 1] = xy[i + 1] * axisX - x * axisY;
  }
  const { left, right, top, bottom } = boundsOf(xy);
  for (let i = 0; i < 2 * n; i += 2) {
    xy[i] = (halfWidth * (2 * xy[i] - left - right)) / (right - left || 1);
    xy[i + 1] = (halfHeight * (2 * xy[i + 1] - top - bottom)) / (bottom - top || 1);
  }
}

function stressStart(problem: Problem, ideal: Float64Array, random: () => number): Float64Array {
  const { n } = problem;
  const xy = new Float64Array(2 * n).map(random);
  // At first every pair is moved all the way to its distance; in the end only the near ones are.
  let rate = (n * n) / 16;
  for (let pass = 0; pass < STRESS.passes; pass++, rate *= STRESS.cooling) {
    for (let pairs = (n * n) >> 1; pairs > 0; pairs--) {
      const u = Math.floor(n * random());
      const v = Math.floor(n * random());
      const dx = xy[2 * u] - xy[2 * v];
      const dy = xy[2 * u + 1] - xy[2 * v + 1];
      const apart = length(dx, dy);
      if (apart === 0) continue;
      const wanted = ideal[u * n + v];
      const pull = (Math.min(1, rate / (wanted * wanted)) * (apart - wanted)) / (2 * apart);
      xy[2 * u] -= pull * dx;
      xy[2 * u + 1] -= pull * dy;
      xy[2 * v] += pull * dx;
      xy[2 * v + 1] += pull * dy;
    }
  }
  fitToFrame(xy, problem);
  return xy;
}

export function* stressStarts(
  problem: Problem,
  count: number,
  random: () => number,
): Generator<Float64Array> {
  const ideals = STRESS.lengths.map((lengths) => idealDistances(problem, lengths));
  for (let i = 0; i < count; i++) yield stressStart(problem, ideals[i % ideals.length], random);
}

/** One for each of the longest faces, which goes outside. None if the 1-edges are not planar. */
export function planeStarts(problem: Problem): Float64Array[] {
  const { n, faces } = problem;
  const outers = faces.filter((face) => face.every((city) => city < n));
  return outers
    .sort((a, b) => b.length - a.length)
    .slice(0, UNFOLDING.faces)
    .map((outer) => {
      const xy = barycentric(faces, outer).slice(0, 2 * n);
      fitToFrame(xy, problem);
      return xy;
    });
}
