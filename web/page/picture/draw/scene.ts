// The picture of a slide: a pure function of its scene, its placement and the colours.
import type { Layout } from '../layout/layout.ts';
import type { Scene } from '../replay/scene.ts';
import { arcsOf } from './arcs.ts';
import { asideOf, paintAside } from './aside.ts';
import { paintCharges, paintCities, paintRims } from './cities.ts';
import {
  paintArcsOfF,
  paintCycleNames,
  paintDiscs,
  paintLinks,
  paintSpokenCycles,
} from './cycles.ts';
import { paintExchange, paintInstance } from './edges.ts';
import { paintGroupNames, paintGroups } from './groups.ts';
import { cityBoxes } from './labels.ts';
import { paintMarkedEdges, paintMarksAbove, paintMarksBelow } from './marks.ts';
import { paintMatrix } from './matrix.ts';
import type { Painter, Size } from './painter.ts';
import type { Palette } from './palette.ts';
import { paintPanels } from './panels.ts';
import { type Easel, pensFor, rectangle } from './pens.ts';
import {
  type Camera,
  fitCamera,
  type Inset,
  type Placement,
  place,
  typicalRoom,
} from './placement.ts';
import { narrowed, type Spotlight, spotlightOf } from './spotlight.ts';

/** What passes while the picture is on a screen. An export has none of it. */
export interface Moment {
  /** Of the step's exchange, from 0 to 1. */
  progress: number;
  /** The city whose 1-edges stand out, or -1. */
  focus: number;
  /** The reader has asked for the whole picture, so none of it fades. */
  isWhole?: boolean;
}

const MAX_FOCUS_EDGES = 300;
const MAX_BOLD_CITIES = 600;

/** Under this many pixels a city has no room for its number. */
const READABLE_ROOM = 29;
/** In pixels a city: enough for its number, and for a price on each of its edges. */
const ROOM_IN_CLOSE_UP = 64;
/** A move that enlarges less than this would only unsettle the picture. */
const LEAST_CLOSE_UP = 1.5;
/** The opacity of the paper laid over what a step does not concern. */
const VEIL = 0.74;

/**
 * A large picture closes in on the action of `followed`, if that lies in one part of it. With
 * `isOnScreen` so does a small one, where the window leaves it too little room to be read.
 */
export function fitScene(
  scene: Scene,
  layout: Layout,
  size: Size,
  inset: Inset,
  followed: Scene | null = scene,
  isOnScreen = false,
): Camera {
  const aside = asideOf(scene, size, inset);
  const left = aside?.upright ? { ...size, width: aside.x } : size;
  const clear = aside && !aside.upright ? { ...inset, bottom: inset.bottom + aside.height } : inset;
  const whole = fitCamera(layout, left, clear);
  if (!followed || followed.action.length === 0 || layout.shape === 'matrix') return whole;
  const spotlight = spotlightOf(followed);
  const isCramped = isOnScreen && whole.scale * typicalRoom(layout.room) < READABLE_ROOM;
  if (!spotlight && !isCramped) return whole;
  const close = fitCamera(layout, left, clear, {
    cities: spotlight?.framed ?? [...followed.marked, ...followed.action],
    turned: whole.turned,
    room: ROOM_IN_CLOSE_UP,
  });
  return close.scale > LEAST_CLOSE_UP * whole.scale ? close : whole;
}

function paintFocus(easel: Easel, scene: Scene, placement: Placement, city: number): void {
  const neighbours = Array.from(scene.replay.graph.neighbours(city).subarray(0, MAX_FOCUS_EDGES));
  const spokes = arcsOf(
    placement,
    neighbours.flatMap((other) => [city, other]),
  );
  const width = 4 + 2 * easel.pens.one.width;
  spokes.stroke(easel.painter, { color: easel.palette.faint, width, opacity: 0.3 });
  spokes.stroke(easel.painter, { color: easel.palette.muted, width: 1 });
}

function paintGraph(
  easel: Easel,
  scene: Scene,
  placement: Placement,
  moment: Moment,
  withUnused = true,
): void {
  paintGroups(easel, scene, placement);
  if (scene.named && !(scene.dimmed && scene.groups.length > 0))
    paintDiscs(easel, scene, placement);
  paintMarksBelow(easel, scene, placement);
  paintCharges(easel, scene, placement);
  if (withUnused) paintInstance(easel, scene, placement);
  if (moment.focus >= 0) paintFocus(easel, scene, placement, moment.focus);
  paintMarkedEdges(easel, scene, placement, true);
  paintExchange(easel, scene, placement, moment.progress);
  paintMarkedEdges(easel, scene, placement, false);
  paintLinks(easel, scene, placement);
  if (scene.named) paintCycleNames(easel, scene, placement);
  paintCities(easel, scene, placement);
  paintArcsOfF(easel, scene, placement);
  paintGroupNames(easel, scene, placement);
  paintSpokenCycles(easel, scene, placement);
  if (moment.progress === 1) paintMarksAbove(easel, scene, placement);
  if (moment.focus >= 0) paintRims(easel, placement, [moment.focus]);
}

function paintSpotlit(
  easel: Easel,
  spotlight: Spotlight,
  placement: Placement,
  moment: Moment,
): void {
  const { painter, palette, pens } = easel;
  // Faded names would only be noise behind those that matter.
  const wordless = { ...painter, text: () => {} };
  const quick = placement.room.length > MAX_BOLD_CITIES ? pensFor(palette, 1) : pens;
  paintGraph(
    { ...easel, painter: wordless, pens: quick, taken: [...easel.taken] },
    spotlight.rest,
    placement,
    {
      progress: 1,
      focus: -1,
    },
  );
  painter.polygons([rectangle(0, 0, placement.width, placement.height)], {
    fill: { color: palette.paper, opacity: VEIL },
  });
  // What is lit is little enough to be drawn quickly with more than a hairline.
  const bold = { ...easel, pens: pensFor(palette, Math.max(1.6, pens.one.width)) };
  const cities = moment.focus < 0 ? spotlight.cities : [...spotlight.cities, moment.focus];
  paintGraph(bold, spotlight.lit, narrowed(placement, { ...spotlight, cities }), moment, false);
}

/** Hairlines are many times quicker to draw, so a large run has them until it is zoomed. */
function edgeWidth({ unit, magnify, room }: Placement): number {
  if (unit < 11 && room.length > MAX_BOLD_CITIES) return 1;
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
  const pens = pensFor(palette, edgeWidth(placement));
  const easel: Easel = { painter, palette, pens, taken: cityBoxes(placement) };
  const spotlight = !moment.isWhole && spotlightOf(scene);
  if (scene.panels.length > 0) paintPanels(easel, scene, placement, inset);
  else if (placement.isMatrix) paintMatrix(easel, scene, placement, moment.focus);
  else if (spotlight) paintSpotlit(easel, spotlight, placement, moment);
  else paintGraph(easel, scene, placement, moment);
  paintAside(easel, scene, placement, inset);
}

/** The scene, still, as the page first frames it. */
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
    scene.replay.report.edges,
    fitScene(scene, layout, size, inset),
    size,
  );
  paintScene(painter, palette, scene, placement, inset);
  return placement;
}
