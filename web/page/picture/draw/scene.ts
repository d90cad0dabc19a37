// The picture of a frame: a pure function of its scene, its placement and the colours.
import type { Layout } from '../layout/layout.ts';
import type { Scene } from '../story/scene.ts';
import { arcsOf } from './arcs.ts';
import { bandHeight, paintBand } from './bipartite.ts';
import { paintCharges, paintCities, paintMarks } from './cities.ts';
import { paintArcsOfF, paintCycleNames, paintDiscs, paintLinks } from './cycles.ts';
import { paintExchange, paintInstance } from './edges.ts';
import { paintGroupNames, paintGroups } from './groups.ts';
import { paintMatrix } from './matrix.ts';
import type { Painter, Size } from './painter.ts';
import type { Palette } from './palette.ts';
import { type Easel, pensFor } from './pens.ts';
import { type Camera, fitCamera, type Inset, type Placement, place } from './placement.ts';

/** What passes while the picture is on a screen. An export has none of it. */
export interface Moment {
  /** Of the step's exchange, from 0 to 1. */
  progress: number;
  /** The city whose 1-edges stand out, or -1. */
  focus: number;
}

const MAX_FOCUS_EDGES = 300;

export function fitScene(scene: Scene, layout: Layout, size: Size, inset: Inset): Camera {
  return fitCamera(layout, size, { ...inset, bottom: inset.bottom + bandHeight(scene, size) });
}

function paintFocus(easel: Easel, scene: Scene, placement: Placement, city: number): void {
  const neighbours = Array.from(scene.story.graph.neighbours(city).subarray(0, MAX_FOCUS_EDGES));
  const spokes = arcsOf(
    placement,
    neighbours.flatMap((other) => [city, other]),
  );
  const width = 4 + 2 * easel.pens.one.width;
  spokes.stroke(easel.painter, { color: easel.palette.faint, width, opacity: 0.3 });
  spokes.stroke(easel.painter, { color: easel.palette.muted, width: 1 });
}

function paintGraph(easel: Easel, scene: Scene, placement: Placement, moment: Moment): void {
  paintGroups(easel, scene, placement);
  if (scene.named && !(scene.dimmed && scene.groups.length > 0))
    paintDiscs(easel, scene, placement);
  paintCharges(easel, scene, placement);
  paintInstance(easel, scene, placement);
  if (moment.focus >= 0) paintFocus(easel, scene, placement, moment.focus);
  paintExchange(easel, scene, placement, moment.progress);
  paintLinks(easel, scene, placement);
  if (scene.named) paintCycleNames(easel, scene, placement);
  paintCities(easel, scene, placement);
  paintArcsOfF(easel, scene, placement);
  paintGroupNames(easel, scene, placement);
  if (moment.focus >= 0) paintMarks(easel, placement, [moment.focus]);
}

/** Hairlines are many times quicker to draw, so a large run has them until it is zoomed. */
function edgeWidth({ unit, magnify, room }: Placement): number {
  if (unit < 11 && room.length > 600) return 1;
  return Math.max(1.6, Math.min(3.2 * magnify, 0.9 + unit / 28));
}

export function paintScene(
  painter: Painter,
  palette: Palette,
  scene: Scene,
  placement: Placement,
  inset: Inset,
  moment: Moment = { progress: 1, focus: -1 },
): void {
  const easel: Easel = { painter, palette, pens: pensFor(palette, edgeWidth(placement)) };
  if (placement.isMatrix) paintMatrix(easel, scene, placement, moment.focus);
  else paintGraph(easel, scene, placement, moment);
  paintBand(easel, scene, placement, placement.height - inset.bottom);
}

/** The whole scene, still, as large as it fits. */
export function paintFitted(
  painter: Painter,
  palette: Palette,
  scene: Scene,
  layout: Layout,
  size: Size,
  inset: Inset,
): Placement {
  const placement = place(
    layout,
    scene.story.report.edges,
    fitScene(scene, layout, size, inset),
    size,
  );
  paintScene(painter, palette, scene, placement, inset);
  return placement;
}
