// What a frame shows, before any layout or colour.
import type { Edge, Group, Step } from '../../engine/trace.ts';
import { type Edges, pathEdges } from './cover.ts';
import { ledgerOf } from './ledger.ts';
import type { Epoch, Story } from './story.ts';

export interface Scene extends Edges {
  story: Story;
  frame: number;
  epoch: Epoch;
  /** What the solid and dashed edges are. */
  subject: 'instance' | 'cover' | 'tour' | 'path';
  /** Whether the epoch's cycles are shaded and named. */
  named: boolean;
  /** Whether each also says that it is pure or impure. */
  described: boolean;
  /** The cover steps back, behind the links or arrows. */
  dimmed: boolean;
  added: Edge[];
  removed: Edge[];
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

export function emptyScene(story: Story, frame: number): Scene {
  return {
    story,
    frame,
    epoch: story.epochAt(frame),
    subject: 'instance',
    named: false,
    described: false,
    dimmed: false,
    ones: [],
    twos: [],
    added: [],
    removed: [],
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
    subject: closed ? 'tour' : 'path',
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

function markedBy(step: Step): number[] {
  if (step.kind === 'absorb') return step.added[0];
  if (step.kind === 'join') return [];
  return step.cities;
}

export function sceneAt(story: Story, frame: number): Scene {
  const { kind, phase, step } = story.frames[frame];
  if (kind === 'instance') return emptyScene(story, frame);
  if (step && (kind === 'explore' || kind === 'prune')) {
    const pruned = kind === 'prune' ? step.cities[step.cities.length - 1] : -1;
    return { ...pathScene(story, step.cities), frame, pruned };
  }

  const { ones, twos, cycles } = story.coverAt(frame);
  const scene: Scene = {
    ...emptyScene(story, frame),
    ones,
    twos,
    subject: cycles.length === 1 && kind !== 'cover' ? 'tour' : 'cover',
    named: phase !== 'search' && phase !== 'polish',
    described: kind === 'cover',
  };
  if (!step) return scene;

  // From the cover to a solver's first tour nearly everything changes, and no edge of it matters.
  if (kind !== 'first_tour') {
    scene.added = step.added;
    scene.removed = step.removed;
  }
  scene.marked = markedBy(step);
  scene.charged = step.charged;
  if (phase === 'merge' || phase === 'join') {
    const earlier = ledgerOf(story)?.entries.filter((entry) => entry.frame < frame) ?? [];
    for (const entry of earlier) for (const city of entry.step.charged) scene.spent.push(city);
  }

  const { structure } = story;
  if (!structure) return scene;
  scene.dimmed = phase === 'match' || phase === 'group';
  if (phase === 'match') scene.links = structure.links;
  if (kind === 'matching') scene.matched = structure.matching;
  if (kind === 'functional_graph') scene.arrows = structure.matching;
  if (kind === 'decompose' || phase === 'merge') scene.groups = structure.groups;
  if (kind === 'decompose') scene.arrows = arcsInGroups(story);
  return scene;
}
