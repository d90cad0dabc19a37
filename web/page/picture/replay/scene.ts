// What a slide shows, before any layout or colour.
import type { Edge, Group, Step } from '../../../engine/model/trace.ts';
import { type Edges, noEdges, pathEdges } from './cover.ts';
import { forEachPair } from './graph.ts';
import type { Basis } from './layouts.ts';
import { type Mark, tagged } from './marks.ts';
import { COVER_SLIDE, type NamedCover, type Replay, type StepContext } from './replay.ts';

/** A picture of so few cities is taken in at a glance, so none of it fades. */
export const MAX_WHOLE_CITIES = 60;

export interface Panel {
  label: string;
  pairs: readonly number[];
  isChosen: boolean;
}

/** Its own `ones` and `twos` are the edges in use that are neither `resting` nor `added`. */
export interface Scene extends Edges {
  replay: Replay;
  slide: number;
  namedCover: NamedCover;
  /** How much of the run its layout may show. */
  basis: Basis;
  subject: 'instance' | 'cover' | 'path';
  /** Whether the named cover's cycles are shaded and named. */
  named: boolean;
  /** Whether each also says that it is pure or impure. */
  described: boolean;
  /** The whole cover rests, behind the links or arrows. */
  dimmed: boolean;
  exchanging: boolean;
  /** The cycles that take no part in the step. */
  resting: Edges;
  added: Edges;
  removed: Edges;
  /** The cities that the sentence speaks of. */
  marked: readonly number[];
  /** The cities that pay for this step, and for earlier ones. */
  charged: number[];
  spent: number[];
  links: Edge[];
  matched: Edge[];
  /** The arcs of F, as the links that they come from. */
  arrows: Edge[];
  groups: Group[];
  /** The last city of a path that the search gives up, or -1. */
  pruned: number;
  /** The named cover's cycles that the sentence names. */
  spoken: number[];
  /** The cities that the step concerns, if not all. A large picture closes in on them, and on `marked`. */
  action: readonly number[];
  marks: Mark[];
  /** A search's tree, drawn beside the picture: each level's last city is on the path. */
  tree: number[][];
  /** Several small copies of the picture, each with its own edges, in place of the one. */
  panels: Panel[];
}

export function emptyScene(replay: Replay, slide: number): Scene {
  return {
    replay,
    slide,
    namedCover: replay.namedCoverAt(slide),
    basis: 'run',
    subject: 'instance',
    named: false,
    described: false,
    dimmed: false,
    exchanging: false,
    ...noEdges(),
    resting: noEdges(),
    added: noEdges(),
    removed: noEdges(),
    marked: [],
    charged: [],
    spent: [],
    links: [],
    matched: [],
    arrows: [],
    groups: [],
    pruned: -1,
    spoken: [],
    action: [],
    marks: [],
    tree: [],
    panels: [],
  };
}

/** A path from its first city, closed once it has them all. */
export function pathScene(replay: Replay, path: readonly number[]): Scene {
  const closed = path.length === replay.instance.n;
  return {
    ...emptyScene(replay, replay.last),
    ...pathEdges(replay.graph, path, closed),
    subject: closed ? 'cover' : 'path',
    marked: closed ? [] : path.slice(-1),
  };
}

/** The arcs of F that the decomposition keeps. */
export function arcsInGroups(replay: Replay): Edge[] {
  const namedCover = replay.namedCoverAt(replay.last);
  const kept = new Uint8Array(namedCover.cycles.length);
  for (const { kind, cycles } of replay.structure?.groups ?? []) {
    for (const cycle of kind === 'chain' ? cycles.slice(0, 2) : cycles.slice(1)) kept[cycle] = 1;
  }
  return replay.structure?.matching.filter(([u]) => kept[namedCover.cycleOf[u]]) ?? [];
}

/** The cover or tour once the slide's step is taken, its cycles named. */
export function coverScene(replay: Replay, slide: number): Scene {
  const { ones, twos } = replay.coverAt(slide);
  return { ...emptyScene(replay, slide), subject: 'cover', named: true, ones, twos };
}

const MAX_ITEMISED_EDGES = 4;

/** Whether each edge of the step's exchange shows its price. */
export function isItemised({ added }: Step): boolean {
  return added.length > 0 && added.length <= MAX_ITEMISED_EDGES;
}

export function exchangeScene({ replay, slide, step }: StepContext): Scene {
  if (step.added.length === 0) return coverScene(replay, slide);
  const { graph, instance } = replay;
  const cover = replay.coverAt(slide);
  const scene: Scene = {
    ...emptyScene(replay, slide),
    subject: 'cover',
    named: true,
    exchanging: true,
    marked: step.cities,
    charged: step.charged,
    action: [...step.added.flat(), ...step.charged],
  };
  for (const side of ['added', 'removed'] as const) {
    for (const [u, v] of step[side])
      scene[side][graph.distance(u, v) === 1 ? 'ones' : 'twos'].push(u, v);
  }
  if (isItemised(step)) {
    const price = (edges: Edge[], sign: string) => (index: number) =>
      sign + graph.distance(...edges[index]);
    scene.marks = [
      tagged('removed', step.removed.flat(), price(step.removed, '−')),
      tagged('best', step.added.flat(), price(step.added, '+')),
    ];
  }
  const key = (u: number, v: number): number => Math.min(u, v) * instance.n + Math.max(u, v);
  const entering = new Set(step.added.map(([u, v]) => key(u, v)));
  const involved = new Set(step.added.map(([u]) => cover.cycleOf[u]));
  for (const distance of ['ones', 'twos'] as const) {
    forEachPair(cover[distance], (u, v) => {
      if (!involved.has(cover.cycleOf[u])) scene.resting[distance].push(u, v);
      else if (!entering.has(key(u, v))) scene[distance].push(u, v);
    });
  }
  return scene;
}

/** The cover that the trace starts from, each cycle said to be pure or impure. */
export function startScene(replay: Replay): Scene {
  return { ...coverScene(replay, COVER_SLIDE), described: true };
}

export function resultScene(replay: Replay): Scene {
  return { ...coverScene(replay, replay.last), named: replay.usesCover };
}
