import type { Scene } from '../story/scene.ts';
import { Arcs, arcsOf, endsOf, pointOnArc } from './arcs.ts';
import { type Easel, paintCrosses } from './pens.ts';
import { isOnScreen, type Placement } from './placement.ts';

/** Past this many pixels of line, the instance's edges are a grey fog and slow to draw. */
const MAX_INK = 130_000;
const INK_SAMPLES = 400;

function inkOf(placement: Placement, u: number, v: number): number {
  if (!isOnScreen(placement, u) && !isOnScreen(placement, v)) return 0;
  const [x0, y0, x1, y1] = endsOf(placement, u, v);
  return 15 + Math.min(Math.hypot(x1 - x0, y1 - y0), placement.width);
}

/** All the 1-edges if they are few enough; else none behind a cover, and a sample when alone. */
export function paintInstance(easel: Easel, scene: Scene, placement: Placement): void {
  const { edges } = scene.story.instance;
  const probe = 2 * Math.ceil(edges.length / 2 / INK_SAMPLES);
  let ink = 0;
  for (let i = 0; i < edges.length; i += probe) ink += inkOf(placement, edges[i], edges[i + 1]);
  const load = (ink * probe) / 2 / (MAX_INK * placement.magnify);
  const alone = scene.subject === 'instance';
  if (load > 1 && scene.subject !== 'instance' && scene.subject !== 'path') return;

  const arcs = new Arcs();
  for (let i = 0; i < edges.length; i += 2 * Math.max(1, Math.ceil(load))) {
    if (load < 0.2 || isOnScreen(placement, edges[i]) || isOnScreen(placement, edges[i + 1])) {
      arcs.addEdge(placement, edges[i], edges[i + 1]);
    }
  }
  const { pens, palette } = easel;
  const thinning = 1 / (1 + 1.5 * Math.min(load, 1));
  const bold = alone || scene.subject === 'path';
  arcs.stroke(easel.painter, {
    color: alone ? palette.muted : palette.faint,
    width: bold && load < 0.2 ? Math.max(1, 0.55 * pens.one.width) : 1,
    opacity: (bold ? 0.95 : scene.dimmed ? 0.3 : 0.55) * thinning,
  });
}

/** The cover or tour, with the step's exchange `progress` of the way from 0 to 1. */
export function paintExchange(
  easel: Easel,
  scene: Scene,
  placement: Placement,
  progress: number,
): void {
  const { painter, pens } = easel;
  const { graph, instance } = scene.story;
  const cut = Math.min(1, progress / 0.4);
  const grown = Math.max(0, (progress - 0.3) / 0.7);
  const penOf = (distance: number) => (distance === 1 ? pens.one : pens.two);
  const ofDistance = (edges: number[][], distance: number): number[] =>
    edges.filter(([u, v]) => graph.distance(u, v) === distance).flat();

  if (grown > 0) arcsOf(placement, scene.added.flat(), grown).stroke(painter, pens.added);
  arcsOf(placement, scene.removed.flat()).stroke(painter, { ...pens.removed, opacity: cut });

  const entering = new Set(
    scene.added.flatMap(([u, v]) => [u * instance.n + v, v * instance.n + u]),
  );
  [scene.ones, scene.twos].forEach((pairs, index) => {
    const pen = penOf(index + 1);
    const staying = new Arcs();
    for (let i = 0; i < pairs.length; i += 2) {
      if (progress < 1 && entering.has(pairs[i] * instance.n + pairs[i + 1])) continue;
      staying.addEdge(placement, pairs[i], pairs[i + 1]);
    }
    staying.stroke(painter, scene.dimmed ? { ...pen, opacity: 0.4 } : pen);
    if (progress === 1) return;
    const leaving = arcsOf(placement, ofDistance(scene.removed, index + 1));
    leaving.stroke(painter, { ...pen, opacity: 1 - cut });
    if (grown > 0)
      arcsOf(placement, ofDistance(scene.added, index + 1), grown).stroke(painter, pen);
  });

  if (cut < 0.3 || scene.removed.length > 200) return;
  paintCrosses(
    easel,
    scene.removed.map(([u, v]) => pointOnArc(endsOf(placement, u, v), placement.bend(u, v), 0.5)),
  );
}
