// How untidy a drawing is around one city: all the flaws that moving that city can change.
import { direction, length } from './layout.ts';
import { encloses, turn } from './polygon.ts';
import { IN_USE, type Problem } from './tidy-problem.ts';
import { CYCLE, DENSE, LENGTH, NEEDLESS, PRICE, SPRING, WEIGHT } from './tidy-tuning.ts';

/** A city's edges are tested for crossings this many at a time, one to each bit of a word. */
const WORD = 32;
// The innermost loops read these.
const { spaced: SPACED, clear: CLEAR } = LENGTH;
const { repulsion: REPULSION } = PRICE;

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The square of how far `value` falls short of `wanted`, as a share of it. */
function shortfall(value: number, wanted: number): number {
  const lack = 1 - value / wanted;
  return lack > 0 ? lack * lack : 0;
}

/** Up to a word of one city's edges. */
interface Fan {
  ends: Int32Array;
  ranks: Int32Array;
  /** By rank, and by the city at the far end: the bits of those edges. */
  ofRank: Int32Array;
  toCity: Int32Array;
  /** By line: the bits of the edges whose far ends lie on its positive side. */
  sides: Int32Array;
}

export class Objective {
  /** By city. */
  readonly neighbours: number[][];
  private readonly problem: Problem;
  private readonly fans: Fan[][];
  /** u, v and rank for each line. */
  private readonly lines: Int32Array;
  /** By cycle: twice the area of the regular polygon, over the sum of its sides' squares. */
  private readonly fullness: number[];
  /** By city: the bits of the fan's edges that have it on their positive side. */
  private readonly seen: Int32Array;
  /** Of a crossing, by the ranks of its two edges. */
  private readonly prices: Float64Array;
  /** Of an edge through a city, by its rank. */
  private readonly grazing: Float64Array;
  /** At each corner of the cycle being judged. */
  private readonly turns = new Float64Array(CYCLE.round);
  private xy: Float64Array = new Float64Array();
  private city = 0;

  /** With a `strictness` above 1, a needless crossing costs so many times more again. */
  constructor(problem: Problem, strictness: number) {
    const { n, lines, cycles } = problem;
    this.problem = problem;
    this.lines = Int32Array.from(lines.flatMap(({ u, v, rank }) => [u, v, rank]));
    const inUse = Math.min(DENSE.mostInUse, 1 + DENSE.inUse * problem.excess);
    this.grazing = Float64Array.from(PRICE.grazing, (price, rank) =>
      rank === IN_USE ? inUse * price : price,
    );
    const priceOf = (one: number, other: number): number =>
      WEIGHT[one] *
      WEIGHT[other] *
      (Math.max(one, other) <= problem.planeRank
        ? strictness * NEEDLESS[Math.max(one, other)]
        : 1) *
      (one === IN_USE && other === IN_USE ? inUse : 1);
    this.prices = Float64Array.from(
      WEIGHT.flatMap((_, one) => WEIGHT.map((_, other) => priceOf(one, other))),
    );
    this.seen = new Int32Array(n);
    this.fullness = cycles.map((cycle) => {
      const [cos, sin] = direction(0.5 / cycle.length);
      return cos / sin / 2;
    });
    this.neighbours = [];
    this.fans = Array.from({ length: n }, (_, city) => {
      const own = lines.filter(({ u, v }) => u === city || v === city);
      const ends = own.map(({ u, v }) => u + v - city);
      this.neighbours.push(ends);
      const fans: Fan[] = [];
      for (let first = 0; first < own.length; first += WORD) {
        const fan = {
          ends: Int32Array.from(ends.slice(first, first + WORD)),
          ranks: Int32Array.from(own.slice(first, first + WORD), ({ rank }) => rank),
          ofRank: new Int32Array(WEIGHT.length),
          toCity: new Int32Array(n),
          sides: new Int32Array(lines.length),
        };
        fan.ends.forEach((end, bit) => {
          fan.ofRank[fan.ranks[bit]] |= 1 << bit;
          fan.toCity[end] = 1 << bit;
        });
        fans.push(fan);
      }
      return fans;
    });
  }

  /** Turns to this city, and gives its cost. No other may move until the next call. */
  focus(xy: Float64Array, city: number): number {
    const { lines } = this;
    this.xy = xy;
    this.city = city;
    for (const { ends, sides } of this.fans[city]) {
      for (let line = 0; line < sides.length; line++) {
        const x = xy[2 * lines[3 * line]];
        const y = xy[2 * lines[3 * line] + 1];
        const dx = xy[2 * lines[3 * line + 1]] - x;
        const dy = xy[2 * lines[3 * line + 1] + 1] - y;
        let word = 0;
        for (let bit = 0; bit < ends.length; bit++)
          word |= +(dx * (xy[2 * ends[bit] + 1] - y) > dy * (xy[2 * ends[bit]] - x)) << bit;
        sides[line] = word;
      }
    }
    return this.cost(Infinity);
  }

  /** The cost of the city where it now is, or else any number above `limit`, which is quicker. */
  cost(limit: number): number {
    const { excess } = this.problem;
    let cost = this.spacing();
    if (cost <= limit) cost += (1 + DENSE.shapes * excess) * this.shapes();
    for (const fan of this.fans[this.city])
      if (cost <= limit) cost += this.tangle(fan, limit - cost);
    return cost > limit ? cost : cost + this.grazedBy();
  }

  private spacing(): number {
    const { xy, city } = this;
    const { n, halfWidth, halfHeight, excess } = this.problem;
    const x = xy[2 * city];
    const y = xy[2 * city + 1];
    const outX = Math.max(0, Math.abs(x) - halfWidth);
    const outY = Math.max(0, Math.abs(y) - halfHeight);
    let cost = PRICE.straying * (1 + DENSE.shapes * excess) * (outX * outX + outY * outY);
    for (let other = 0; other < n; other++) {
      if (other === city) continue;
      const dx = xy[2 * other] - x;
      const dy = xy[2 * other + 1] - y;
      const square = dx * dx + dy * dy;
      cost += REPULSION / (square + 0.1);
      if (square < SPACED * SPACED) cost += PRICE.crowding * shortfall(Math.sqrt(square), SPACED);
    }
    for (const { ends, ranks } of this.fans[city]) {
      for (let bit = 0; bit < ends.length; bit++) {
        const stretch = length(xy[2 * ends[bit]] - x, xy[2 * ends[bit] + 1] - y) - LENGTH.edge;
        // A spring softens as it stretches, so that a long edge is still better than a crossing.
        cost += (SPRING[ranks[bit]] * stretch * stretch) / (1 + Math.abs(stretch) / LENGTH.edge);
      }
    }
    return cost;
  }

  private shapes(): number {
    const { xy, city } = this;
    const { cycles } = this.problem;
    let cost = 0;
    for (let index = 0; index < cycles.length; index++) {
      const cycle = cycles[index];
      const firmness = cycle.length <= CYCLE.short ? 1 : CYCLE.firmness;
      if (cycle.includes(city)) cost += firmness * this.misshape(cycle, this.fullness[index]);
      else if (encloses(xy, cycle, xy[2 * city], xy[2 * city + 1]))
        cost += firmness * PRICE.intruder;
    }
    return cost;
  }

  private misshape(cycle: number[], fullness: number): number {
    const { xy, turns } = this;
    const size = cycle.length;
    let area = 0;
    let squares = 0;
    let left = Infinity;
    let right = -Infinity;
    let top = Infinity;
    let bottom = -Infinity;
    for (let i = 0, a = cycle[size - 2], b = cycle[size - 1]; i < size; a = b, b = cycle[i++]) {
      const x = xy[2 * b];
      const y = xy[2 * b + 1];
      const dx = x - xy[2 * a];
      const dy = y - xy[2 * a + 1];
      area += x * dy - y * dx;
      squares += dx * dx + dy * dy;
      turns[i] = turn(xy, a, b, cycle[i]);
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
    }
    let cost = PRICE.flatness * size * (1 - Math.abs(area) / (fullness * squares));
    // Where the sides are equal, a corner's turn over a side's square is the sine of its angle.
    const sharp = (CYCLE.corner * squares * (area > 0 ? 1 : -1)) / size;
    for (let i = 0; i < size; i++)
      cost += PRICE.dent * Math.min(shortfall(turns[i], sharp), CYCLE.deepest);
    for (let other = 0; other < this.problem.n; other++) {
      const x = xy[2 * other];
      const y = xy[2 * other + 1];
      const isNear = x > left && x < right && y > top && y < bottom;
      if (isNear && !cycle.includes(other) && encloses(xy, cycle, x, y)) cost += PRICE.intruder;
    }
    return cost;
  }

  /**
   * The cities that the fan's edges graze, and the lines that they cross. Two segments cross when
   * each has the other's ends on different sides, which the words answer for a whole fan at once.
   */
  private tangle({ ends, ranks, ofRank, toCity, sides }: Fan, limit: number): number {
    const { xy, city, lines, seen } = this;
    const x = xy[2 * city];
    const y = xy[2 * city + 1];
    let cost = 0;
    seen.fill(0);
    for (let bit = 0; bit < ends.length; bit++) {
      const dx = xy[2 * ends[bit]] - x;
      const dy = xy[2 * ends[bit] + 1] - y;
      const square = dx * dx + dy * dy;
      const reach = CLEAR * Math.sqrt(square);
      for (let other = 0; other < seen.length; other++) {
        const toX = xy[2 * other] - x;
        const toY = xy[2 * other + 1] - y;
        const across = dx * toY - dy * toX;
        seen[other] |= +(across > 0) << bit;
        if (Math.abs(across) >= reach) continue;
        const along = dx * toX + dy * toY;
        if (along > 0 && along < square)
          cost += this.grazing[ranks[bit]] * shortfall(Math.abs(across), reach);
      }
    }
    for (let line = 0; line < sides.length && cost <= limit; line++) {
      const u = lines[3 * line];
      const v = lines[3 * line + 1];
      const parting = (seen[u] ^ seen[v]) & ~(toCity[u] | toCity[v]);
      if (parting === 0 || u === city || v === city) continue;
      const crossing = parting & (sides[line] ^ -(turn(xy, u, v, city) > 0));
      if (crossing === 0) continue;
      const rank = lines[3 * line + 2];
      for (let own = 0, left = crossing; left !== 0; left &= ~ofRank[own++])
        cost += this.prices[ofRank.length * rank + own] * countBits(left & ofRank[own]);
    }
    return cost;
  }

  /** The lines that graze the city. */
  private grazedBy(): number {
    const { xy, city, lines } = this;
    let cost = 0;
    for (let i = 0; i < lines.length; i += 3) {
      const u = 2 * lines[i];
      const v = 2 * lines[i + 1];
      const dx = xy[v] - xy[u];
      const dy = xy[v + 1] - xy[u + 1];
      const toX = xy[2 * city] - xy[u];
      const toY = xy[2 * city + 1] - xy[u + 1];
      const square = dx * dx + dy * dy;
      const across = dx * toY - dy * toX;
      if (across * across >= CLEAR * CLEAR * square) continue;
      const along = dx * toX + dy * toY;
      if (along > 0 && along < square)
        cost += this.grazing[lines[i + 2]] * shortfall(Math.abs(across), CLEAR * Math.sqrt(square));
    }
    return cost;
  }
}
