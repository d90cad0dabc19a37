// The picture of a frame: a pure function of its scene, its placement and the colours.
import type { Scene } from '../story/scene.ts';
import { arcsOf } from './arcs.ts';
import { paintCharges, paintCities, paintMarks } from './cities.ts';
import { paintArcsOfF, paintCycleNames, paintDiscs, paintLinks } from './cycles.ts';
import { paintExchange, paintInstance } from './edges.ts';
import { paintGroupNames, paintGroups } from './groups.ts';
import { paintMatrix } from './matrix.ts';
import type { Painter } from './painter.ts';
import type { Palette } from './palette.ts';
import { type Easel, pensFor } from './pens.ts';
import type { Placement } from './placement.ts';

/** What passes while the picture is on a screen. An export has none of it. */
export interface Moment {
  /** Of the step's exchange, from 0 to 1. */
  progress: number;
  /** The city whose 1-edges stand out, or -1. */
  focus: number;
}

const STILL: Moment = { progress: 1, focus: -1 };
const MAX_FOCUS_EDGES = 300;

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

export function paintScene(
  painter: Painter,
  palette: Palette,
  scene: Scene,
  placement: Placement,
  { progress, focus }: Moment = STILL,
): void {
  // Below this room the edges become hairlines, which are many times quicker to draw.
  const width =
    placement.unit < 11 ? 1 : Math.min(3.2 * placement.magnify, 0.9 + placement.unit / 28);
  const easel: Easel = { painter, palette, pens: pensFor(palette, width) };
  if (placement.isMatrix) {
    paintMatrix(easel, scene, placement, focus);
    return;
  }
  paintGroups(easel, scene, placement);
  if (scene.named && scene.arrows.length * scene.groups.length === 0)
    paintDiscs(easel, scene, placement);
  paintCharges(easel, scene, placement);
  paintInstance(easel, scene, placement);
  if (focus >= 0) paintFocus(easel, scene, placement, focus);
  paintExchange(easel, scene, placement, progress);
  paintLinks(easel, scene, placement);
  if (scene.named) paintCycleNames(easel, scene, placement);
  paintCities(easel, scene, placement);
  paintArcsOfF(easel, scene, placement);
  paintGroupNames(easel, scene, placement);
  if (focus >= 0) paintMarks(easel, placement, [focus]);
}
