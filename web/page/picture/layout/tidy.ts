// Few crossings, straight edges, even spacing and plump cycles, by simulated annealing from many
// starts. The work is counted in sweeps and never in seconds, so the result is the same everywhere.
import { type Job, type Layout, seededRandom } from './layout.ts';
import { nudgedApart } from './nudge.ts';
import { Objective } from './tidy-cost.ts';
import type { Problem } from './tidy-problem.ts';
import { planeStarts, stressStarts } from './tidy-start.ts';
import { DENSE, EFFORT, LENGTH, ROUNDS, STRESS, TRIES, UNFOLDING } from './tidy-tuning.ts';

const CITIES_A_SLICE = 8;

interface Schedule {
  sweeps: number;
  heat: number;
  reach: number;
}

class Annealer {
  private readonly problem: Problem;
  private readonly objective: Objective;
  private readonly random: () => number;

  constructor(problem: Problem, random: () => number, strictness = 1) {
    this.random = random;
    this.problem = problem;
    this.objective = new Objective(problem, strictness);
  }

  /** Heat falls to nothing over the sweeps, and reach nearly. */
  *anneal(xy: Float64Array, { sweeps, heat, reach }: Schedule, share: number): Job<void> {
    const count = Math.ceil(sweeps * share);
    const first = heat * (1 + DENSE.heat * this.problem.excess);
    for (let left = count; left > 0; left--) {
      const now = (first * (left - 1)) / count;
      for (let city = 0; city < this.problem.n; city++) {
        this.move(xy, city, now, (reach * (left + 2)) / (count + 2));
        // In a dense graph a whole sweep is too long for the page to wait.
        if (city % CITIES_A_SLICE === 0) yield;
      }
      if (now > 0) this.shuffle(xy, now);
    }
  }

  costOf(xy: Float64Array, cities: Iterable<number>): number {
    let cost = 0;
    for (const city of cities) cost += this.objective.focus(xy, city);
    return cost;
  }

  /** No city can undo a twist or turn a cycle round by itself, without first making things worse. */
  private shuffle(xy: Float64Array, heat: number): void {
    const { n, cycles } = this.problem;
    for (let city = this.below(TRIES.swapEvery); city < n; city += TRIES.swapEvery) {
      const pair = [city, this.neighbourOf(city)];
      this.reseat(xy, pair, pair.toReversed(), heat);
    }
    for (const cycle of cycles) {
      const [shift, sense] = [this.below(cycle.length), 2 * this.below(2) - 1];
      const seats = cycle.map((_, i) => cycle.at((shift + sense * i) % cycle.length) as number);
      this.reseat(xy, cycle, seats, heat);
    }
  }

  private below(count: number): number {
    return Math.floor(count * this.random());
  }

  private neighbourOf(city: number): number {
    const neighbours = this.objective.neighbours[city];
    return neighbours[this.below(neighbours.length)] ?? this.below(this.problem.n);
  }

  /** How much worse a move may make things. Its tail stands in for the usual exponential's. */
  private tolerance(heat: number): number {
    const chance = this.random();
    return (heat * chance) / (1.25 - chance);
  }

  private move(xy: Float64Array, city: number, heat: number, reach: number): void {
    const { objective, random } = this;
    let cost = objective.focus(xy, city);
    for (let tries = TRIES.places + objective.neighbours[city].length; tries > 0; tries--) {
      const x = xy[2 * city];
      const y = xy[2 * city + 1];
      const isFar = heat > 0 && random() < TRIES.far;
      // A far place lies about the middle of two neighbours, which may be the same one.
      const a = isFar ? this.neighbourOf(city) : city;
      const b = isFar ? this.neighbourOf(city) : city;
      const spread = isFar ? 2 * LENGTH.edge : 2 * reach * random();
      xy[2 * city] = (xy[2 * a] + xy[2 * b]) / 2 + spread * (random() - random());
      xy[2 * city + 1] = (xy[2 * a + 1] + xy[2 * b + 1]) / 2 + spread * (random() - random());
      const limit = cost + this.tolerance(heat);
      const tried = objective.cost(limit);
      if (tried <= limit) {
        cost = tried;
      } else {
        xy[2 * city] = x;
        xy[2 * city + 1] = y;
      }
    }
  }

  /** Tries each of `cities` in the place of the same one of `seats`. */
  private reseat(xy: Float64Array, cities: number[], seats: number[], heat: number): void {
    const limit = this.costOf(xy, cities) + this.tolerance(heat);
    const before = xy.slice();
    cities.forEach((city, i) => {
      xy[2 * city] = before[2 * seats[i]];
      xy[2 * city + 1] = before[2 * seats[i] + 1];
    });
    if (this.costOf(xy, cities) > limit) xy.set(before);
  }
}

/** The share of `ROUNDS` that fits the budget, given roughly how many tests one sweep makes. */
function effortFor({ n, lines }: Problem): number {
  const tests = (TRIES.places * n + 2 * lines.length) * (4 * lines.length + 2 * n);
  const larger = Math.max(1, n / EFFORT.cities);
  const square = larger * larger;
  const budget = EFFORT.tests * Math.min(square * square * larger, EFFORT.longest);
  return Math.min(EFFORT.most / larger, budget / tests);
}

export function* tidyLayout(problem: Problem): Job<Layout> {
  const random = seededRandom();
  const annealer = new Annealer(problem, random);
  const cities = [...Array(problem.n).keys()];
  const effort = effortFor(problem);
  const ranked = (drawings: Float64Array[]): Float64Array[] =>
    drawings
      .map((xy) => ({ xy, cost: annealer.costOf(xy, cities) }))
      .sort((a, b) => a.cost - b.cost)
      .map(({ xy }) => xy);

  const plane = planeStarts(problem);
  const strict = new Annealer(problem, random, UNFOLDING.strictness);
  for (const xy of plane) yield* strict.anneal(xy, UNFOLDING, effort);
  // The unfolding has had its share of the effort.
  const left = plane.length > 0 ? UNFOLDING.leaves * effort : effort;
  let best: Float64Array[] = [];
  for (const xy of stressStarts(problem, STRESS.starts * left, random)) {
    best.push(xy);
    yield;
  }
  for (const round of ROUNDS) {
    best = ranked(best).slice(0, Math.max(1, Math.round(round.drawings * left)));
    // Plane drawings are few, and worth a place in the first round whatever their cost.
    best.push(...plane.splice(0));
    for (const xy of best) yield* annealer.anneal(xy, round, Math.min(1, EFFORT.lastRounds * left));
  }
  return { ...nudgedApart(best[0], 1, LENGTH.apart), turnable: true };
}
