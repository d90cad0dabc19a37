import type { Edges } from '../replay/cover.ts';
import { forEachPair } from '../replay/graph.ts';
import type { Scene } from '../replay/scene.ts';
import { Arcs, arcsOf, endsOf, pointOnArc } from './arcs.ts';
import type { Stroke } from './painter.ts';
import { type Easel, paintCrosses } from './pens.ts';
import { isOnScreen, type Placement } from './placement.ts';

/** Past this many pixels of line, the instance's edges are a grey fog and slow to draw. */
const MAX_INK = { alone: 130_000, behind: 55_000 };
const MAX_STRESSED_EDGES = 16;
const INK_SAMPLES = 400;

/** A 2-edge shorter than this has no room for dashes, and gets a tick across it. */
const MIN_DASHED = 12;

function isSeen(placement: Placement, u: number, v: number): boolean {
  return isOnScreen(placement, u) || isOnScreen(placement, v);
}

function isAlone({ subject }: Scene): boolean {
  return subject === 'instance' || subject === 'path';
}

/** The 1-edges in view, as a share of those that can be drawn. Above 1, only a sample is. */
export function inkLoad(scene: Scene, placement: Placement): number {
  const { edges } = scene.replay.instance;
  const probe = Math.ceil(edges.length / 2 / INK_SAMPLES);
  let ink = 0;
  for (let i = 0; i < edges.length; i += 2 * probe) {
    if (!isSeen(placement, edges[i], edges[i + 1])) continue;
    const [x0, y0, x1, y1] = endsOf(placement, edges[i], edges[i + 1]);
    ink += 8 + Math.min(Math.hypot(x1 - x0, y1 - y0), placement.width);
  }
  return (ink * probe) / (MAX_INK[isAlone(scene) ? 'alone' : 'behind'] * placement.magnify);
}

/** A step of a large run is easier to see without the unused edges, and quicker to draw. */
function showsInstance(scene: Scene, load: number): boolean {
  return load <= 1 || (!scene.exchanging && !scene.dimmed);
}

export function paintInstance(easel: Easel, scene: Scene, placement: Placement): void {
  const { edges } = scene.replay.instance;
  const load = inkLoad(scene, placement);
  if (!showsInstance(scene, load)) return;
  const arcs = new Arcs();
  for (let i = 0; i < edges.length; i += 2 * Math.max(1, Math.ceil(load))) {
    if (edges.length < 1000 || isSeen(placement, edges[i], edges[i + 1])) {
      arcs.addEdge(placement, edges[i], edges[i + 1]);
    }
  }
  const { pens, palette } = easel;
  const alone = isAlone(scene);
  arcs.stroke(easel.painter, {
    color: scene.subject === 'instance' ? palette.muted : palette.faint,
    width: load < 0.2 ? Math.max(1.2, (alone ? 0.55 : 0.45) * pens.one.width) : 1,
    opacity: (alone ? 0.95 : scene.dimmed ? 0.4 : 0.9) / (1 + 1.3 * Math.min(load, 1)),
  });
}

function paintTwos({ painter }: Easel, placement: Placement, twos: number[], pen: Stroke): void {
  const [dashed, solid] = [new Arcs(), new Arcs()];
  forEachPair(twos, (u, v) => {
    const [x0, y0, x1, y1] = endsOf(placement, u, v);
    const span = Math.hypot(x1 - x0, y1 - y0);
    if (span >= MIN_DASHED) {
      dashed.addEdge(placement, u, v);
    } else if (span > 0 && isOnScreen(placement, u)) {
      const [x, y] = [(x0 + x1) / 2, (y0 + y1) / 2];
      const [acrossX, acrossY] = [(5 * (y1 - y0)) / span, (5 * (x0 - x1)) / span];
      solid.add(x0, y0, x1, y1, 0).add(x - acrossX, y - acrossY, x + acrossX, y + acrossY, 0);
    }
  });
  dashed.stroke(painter, pen);
  solid.stroke(painter, { ...pen, dash: undefined });
}

function paintEdges(easel: Easel, placement: Placement, edges: Edges, opacity: number): void {
  arcsOf(placement, edges.ones).stroke(easel.painter, { ...easel.pens.one, opacity });
  paintTwos(easel, placement, edges.twos, { ...easel.pens.two, opacity });
}

/** The cover or tour, with the step's exchange `progress` of the way from 0 to 1. */
export function paintExchange(
  easel: Easel,
  scene: Scene,
  placement: Placement,
  progress: number,
): void {
  const { painter, pens } = easel;
  const { added, removed } = scene;
  const cut = Math.min(1, progress / 0.4);
  const grown = Math.min(1, (progress - 0.3) / 0.7);

  const entering = [...added.ones, ...added.twos];
  const few = entering.length <= 2 * MAX_STRESSED_EDGES;
  const glow = few ? pens.added : { ...pens.added, width: 2.5 + 1.5 * pens.one.width };
  if (grown > 0) arcsOf(placement, entering, grown).stroke(painter, glow);
  paintEdges(easel, placement, scene.resting, pens.one.width > 1 ? 0.35 : 0.6);
  paintEdges(easel, placement, scene, 1);
  const leaving = [...removed.ones, ...removed.twos];
  arcsOf(placement, removed.ones).stroke(painter, { ...pens.removed, opacity: cut });
  arcsOf(placement, removed.twos).stroke(painter, {
    ...pens.removed,
    dash: pens.two.dash,
    opacity: cut,
  });
  if (cut < 1) paintEdges(easel, placement, removed, 1 - cut);
  if (grown > 0) {
    arcsOf(placement, added.ones, grown).stroke(painter, pens.one);
    arcsOf(placement, added.twos, grown).stroke(painter, pens.two);
  }

  // A price stands in for the cross.
  if (cut < 0.3 || !few || scene.marks.some(({ kind }) => kind === 'tags')) return;
  const middles: [number, number][] = [];
  forEachPair(leaving, (u, v) => {
    middles.push(pointOnArc(endsOf(placement, u, v), placement.bend(u, v), 0.5));
  });
  paintCrosses(easel, middles);
}
