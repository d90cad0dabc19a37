// What a frame shows, before any layout or colour.
import type { Edge, Group, Step } from '../../../engine/model/trace.ts';
import { type Cover, type Edges, noEdges, pathEdges } from './cover.ts';
import { forEachPair } from './graph.ts';
import { ledgerOf } from './ledger.ts';
import type { Epoch, Story } from './story.ts';

/** Its own `ones` and `twos` are the edges in use that are neither `resting` nor `added`. */
export interface Scene extends Edges {
  story: Story;
  frame: number;
  epoch: Epoch;
  subject: 'instance' | 'cover' | 'path';
  /** Whether the epoch's cycles are shaded and named. */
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
}

function emptyScene(story: Story, frame: number): Scene {
  return {
    story,
    frame,
    epoch: story.epochAt(frame),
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
  };
}

/** A path from its first city, closed once it has them all. */
export function pathScene(story: Story, path: readonly number[]): Scene {
  const closed = path.length === story.instance.n;
  return {
    ...emptyScene(story, story.last),
    ...pathEdges(story.graph, path, closed),
    subject: closed ? 'cover' : 'path',
    marked: closed ? [] : path.slice(-1),
  };
}

/** The arcs of F that the decomposition keeps. */
export function arcsInGroups(story: Story): Edge[] {
  const epoch = story.epochAt(story.last);
  const kept = new Uint8Array(epoch.cycles.length);
  for (const { kind, cycles } of story.structure?.groups ?? []) {
    for (const cycle of kind === 'chain' ? cycles.slice(0, 2) : cycles.slice(1)) kept[cycle] = 1;
  }
  return story.structure?.matching.filter(([u]) => kept[epoch.cycleOf[u]]) ?? [];
}

function showExchange(scene: Scene, cover: Cover, step: Step): void {
  const { graph, instance } = scene.story;
  for (const side of ['added', 'removed'] as const) {
    for (const [u, v] of step[side])
      scene[side][graph.distance(u, v) === 1 ? 'ones' : 'twos'].push(u, v);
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
  scene.exchanging = true;
  scene.marked = step.kind === 'absorb' ? step.added[0] : step.kind === 'join' ? [] : step.cities;
  scene.charged = step.charged;
}

export function sceneAt(story: Story, frame: number): Scene {
  const { kind, phase, step } = story.frames[frame];
  if (kind === 'instance') return emptyScene(story, frame);
  if (step && (kind === 'explore' || kind === 'prune')) {
    const pruned = kind === 'prune' ? step.cities[step.cities.length - 1] : -1;
    return { ...pathScene(story, step.cities), frame, pruned };
  }

  const cover = story.coverAt(frame);
  const scene: Scene = {
    ...emptyScene(story, frame),
    subject: 'cover',
    named: phase !== 'search' && phase !== 'polish',
    described: kind === 'cover',
    dimmed: phase === 'match' || phase === 'group',
  };
  // From the cover to a solver's first tour nearly everything changes, and no edge of it matters.
  if (step && step.added.length > 0 && kind !== 'first_tour') showExchange(scene, cover, step);
  else Object.assign(scene.dimmed ? scene.resting : scene, { ones: cover.ones, twos: cover.twos });

  if (phase === 'merge' || phase === 'join') {
    const earlier = ledgerOf(story)?.entries.filter((entry) => entry.frame < frame) ?? [];
    for (const entry of earlier) for (const city of entry.step.charged) scene.spent.push(city);
  }

  const { structure } = story;
  if (!structure) return scene;
  if (phase === 'match') scene.links = structure.links;
  if (kind === 'matching') scene.matched = structure.matching;
  if (kind === 'functional_graph') scene.arrows = structure.matching;
  if (kind === 'decompose' || phase === 'merge') scene.groups = structure.groups;
  if (kind === 'decompose') scene.arrows = arcsInGroups(story);
  return scene;
}
