// Drawings with no crossing, for the graphs that have one. Demoucron, Malgrange and Pertuiset's
// method finds the faces, in about n³ steps, and Tutte's theorem then places the cities.
import { direction } from './layout.ts';

/** A piece of the graph that is not drawn yet: the drawn cities that it touches, and a way across. */
interface Fragment {
  contacts: number[];
  /** From its first contact to its second. With fewer contacts, the cities that it reaches first. */
  path: number[];
}

const RELAXATIONS = 150;

/** Each undrawn edge between drawn cities, and each component of the undrawn cities. */
function fragmentsOf(undrawn: Set<number>[], drawn: Set<number>): Fragment[] {
  const fragments: Fragment[] = [];
  const seen = new Set(drawn);
  for (const first of drawn) {
    for (const next of undrawn[first]) {
      if (drawn.has(next) && first < next)
        fragments.push({ contacts: [first, next], path: [first, next] });
      if (seen.has(next)) continue;
      // A search that stops at drawn cities. The map's order is its queue.
      const ways = new Map([[first, [first]]]).set(next, [first, next]);
      for (const [city, way] of ways) {
        if (drawn.has(city)) continue;
        seen.add(city);
        for (const other of undrawn[city]) if (!ways.has(other)) ways.set(other, [...way, other]);
      }
      const contacts = [...ways.keys()].filter((city) => drawn.has(city));
      fragments.push({ contacts, path: ways.get(contacts[1] ?? next) as number[] });
    }
  }
  return fragments;
}

/**
 * The faces of a plane drawing, each as its cities in order, or null if there is none. Where the
 * graph is not 2-connected it gains edges that keep it planar, so that every face is a cycle.
 */
export function facesOf(n: number, edges: { u: number; v: number }[]): number[][] | null {
  if (edges.length > 3 * n - 6) return null;
  const undrawn = Array.from({ length: n }, () => new Set<number>());
  const join = (u: number, v: number): void => {
    undrawn[u].add(v);
    undrawn[v].add(u);
  };
  for (const { u, v } of edges) join(u, v);
  const drawn = new Set<number>();
  const draw = (path: number[]): void =>
    path.forEach((city, i) => {
      drawn.add(city);
      undrawn[city].delete(path[i - 1]);
      undrawn[city].delete(path[i + 1]);
    });
  const faces = [edges.length > 0 ? [edges[0].u, edges[0].v] : [0, 1]];
  draw(faces[0]);
  for (;;) {
    const options = fragmentsOf(undrawn, drawn).map(({ contacts, path }) => ({
      path,
      homes: faces.filter((face) => contacts.every((city) => face.includes(city))),
    }));
    if (options.length === 0) {
      const apart = undrawn.findIndex((_, city) => !drawn.has(city));
      if (apart < 0) return faces;
      join(faces[0][0], apart);
      continue;
    }
    // A fragment with one possible face must go there. If none is forced, any choice will do.
    const { path, homes } = options.find((option) => option.homes.length < 2) ?? options[0];
    if (homes.length === 0) return null;
    const face = homes.reduce((a, b) => (b.length > a.length ? b : a));
    const start = face.indexOf(path[0]);
    const round = [...face.slice(start), ...face.slice(0, start)];
    const end = round.indexOf(path[path.length - 1]);
    if (end < 0) {
      join(path[1], round[1]);
      continue;
    }
    const inner = path.slice(1, -1);
    faces[faces.indexOf(face)] = [...round.slice(0, end + 1), ...inner.toReversed()];
    faces.push([...round.slice(end), round[0], ...inner]);
    draw(path);
  }
}

/** The face `outer` round the unit circle, and every other city amid the middles of its faces. */
export function barycentric(faces: number[][], outer: number[]): Float64Array {
  const n = 1 + Math.max(...faces.flat());
  const xy = new Float64Array(2 * n);
  const sums = new Float64Array(2 * n);
  const counts = new Int32Array(n);
  for (const city of faces.flat()) counts[city]++;
  outer.forEach((city, seat) => {
    xy.set(direction(seat / outer.length), 2 * city);
    counts[city] = 0;
  });
  for (let pass = 0; pass < RELAXATIONS; pass++) {
    sums.fill(0);
    for (const face of faces) {
      for (let axis = 0; axis < 2; axis++) {
        let middle = 0;
        for (const city of face) middle += xy[2 * city + axis] / face.length;
        // Its neighbours on the face pull too, or cities that share all their faces would meet.
        for (let seat = 0, last = face[face.length - 1]; seat < face.length; last = face[seat++]) {
          sums[2 * face[seat] + axis] += middle + xy[2 * last + axis];
          sums[2 * last + axis] += xy[2 * face[seat] + axis];
        }
      }
    }
    for (let i = 0; i < 2 * n; i++) if (counts[i >> 1] > 0) xy[i] = sums[i] / (3 * counts[i >> 1]);
  }
  return xy;
}
