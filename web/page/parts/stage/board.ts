// A canvas that shows a scene, and moves smoothly to the next. It draws only while something changes.
import { signal } from '@preact/signals';
import type { Instance } from '../../../engine/model/types.ts';
import { type LegendItem, labelOf, legendOf } from '../../picture/draw/legend.ts';
import type { Size } from '../../picture/draw/painter.ts';
import type { Palette } from '../../picture/draw/palette.ts';
import { paintPaper } from '../../picture/draw/pens.ts';
import {
  between,
  type Camera,
  type Placement,
  place,
  zoomed,
} from '../../picture/draw/placement.ts';
import { fitScene, paintScene } from '../../picture/draw/scene.ts';
import { arrange, isLoaded, loadSearches, withMoves } from '../../picture/layout/arrange.ts';
import { bendsOf } from '../../picture/layout/bends.ts';
import type { Layout, Move } from '../../picture/layout/layout.ts';
import type { LayoutName } from '../../picture/replay/layouts.ts';
import type { Scene } from '../../picture/replay/scene.ts';
import { reducedMotion } from '../../state/appearance.ts';
import { showError } from '../../state/messages.ts';
import { speed } from '../../state/playback.ts';
import { beginPainting, sizeOf, watchSize } from './surface.ts';

export interface Showing {
  scene: Scene;
  layout: LayoutName;
  moved: Move[];
  /** The scene whose run places the cities, when two boards must agree. */
  arrangedAs?: Scene;
  /** The cities must not shift on the screen, since the user is editing them. */
  steady?: boolean;
}

const INSET = { top: 0, bottom: 0 };
const MOVE_MS = 750;
const EXCHANGE_MS = 900;
const FADE_MS = 260;
const SLICE_MS = 35;
/** With nothing on show yet there is nothing to keep responsive, and the picture comes sooner. */
const FIRST_SLICE_MS = 100;
const MAX_FADED_CITIES = 300;

function ease(part: number): number {
  return part * part * (3 - 2 * part);
}

function isInside({ xy, width, height }: Placement): boolean {
  return xy.every((value, i) => value > 0 && value < (i % 2 === 0 ? width : height));
}

export class Board {
  readonly canvas: HTMLCanvasElement;
  /** As last drawn. */
  readonly placement = signal<Placement | null>(null);
  /** A layout is still being computed; the previous picture stays meanwhile. */
  readonly arranging = signal(false);
  readonly legend = signal<LegendItem[]>([]);
  instance: Instance | null = null;
  camera: Camera | null = null;
  layout: Layout | null = null;
  zoom = { k: 1, x: 0, y: 0 };
  focus = -1;
  dragging = false;
  /** Whether the view closes in on a step, and fades the rest. Fit turns that off until the next one. */
  follows = true;

  private wanted: (Showing & { palette: Palette }) | null = null;
  private drawn: (Showing & { arranged: Layout }) | null = null;
  private fit: Camera | null = null;
  /** The scene whose action `fit` frames. The reader's zoom is relative to that, so it holds it. */
  private followed: Scene | null = null;
  private move: { from: Placement; start: number } | null = null;
  private exchangeStart = -Infinity;
  private fadeStart = -Infinity;
  private readonly fading = document.createElement('canvas');
  private request = 0;
  private readonly stopWatching: () => void;
  private legendKey = '';

  constructor(canvas: HTMLCanvasElement) {
    this.canvas = canvas;
    this.stopWatching = watchSize(canvas, () => this.refit());
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    this.stopWatching();
  }

  show(showing: Showing, palette: Palette): void {
    this.wanted = { ...showing, palette };
    this.redraw();
  }

  refit(): void {
    this.fit = null;
    this.redraw();
  }

  redraw(): void {
    this.canvas.dataset.still = 'false';
    this.request ||= requestAnimationFrame((now) => {
      this.request = 0;
      if (this.wanted && !isLoaded(this.wanted.layout))
        loadSearches().then(() => this.redraw(), showError);
      else if (this.draw(now)) this.canvas.dataset.still = 'true';
      else this.redraw();
    });
  }

  private chooseFit({ scene, steady }: Showing, layout: Layout, size: Size): Camera {
    const kept = this.fit && { ...this.fit, turned: this.fit.turned && layout.turnable };
    if (kept && this.dragging) return kept;
    if (kept && steady && isInside(place(layout, Infinity, kept, size))) return kept;
    const { k, x, y } = this.zoom;
    const untouched = k === 1 && x === 0 && y === 0;
    if (untouched) this.followed = this.follows ? scene : null;
    else if (this.followed?.replay.instance !== scene.replay.instance) this.followed = null;
    return fitScene(scene, layout, size, INSET, this.followed, true);
  }

  private startFade(now: number): void {
    const { canvas, fading } = this;
    if ((this.layout?.room.length ?? Infinity) > MAX_FADED_CITIES) return;
    fading.width = canvas.width;
    fading.height = canvas.height;
    fading.getContext('2d')?.drawImage(canvas, 0, 0);
    this.fadeStart = now;
  }

  /** Starts whatever leads from the picture last drawn to this one. */
  private startMotion({ scene }: Showing, arranged: Layout, reframed: boolean, now: number): void {
    const { drawn } = this;
    const from = this.placement.peek();
    if (!drawn || !from || (drawn.scene === scene && drawn.arranged === arranged)) return;
    this.exchangeStart = this.fadeStart = -Infinity;
    if (drawn.scene.replay.instance !== scene.replay.instance || reducedMotion.peek()) {
      this.move = null;
      return;
    }
    this.startFade(now);
    if (drawn.arranged !== arranged || reframed) {
      // A move that interrupts another must not keep every earlier one alive through its bends.
      const bend = bendsOf(drawn.arranged, scene.replay.report.edges);
      this.move = { from: this.move ? { ...from, bend } : from, start: now };
    }
    const next = drawn.scene.replay === scene.replay && drawn.scene.slide + 1 === scene.slide;
    if (next && scene.exchanging && drawn.arranged === arranged) this.exchangeStart = now;
  }

  /** Whether the picture has come to rest. */
  private draw(now: number): boolean {
    const { wanted, canvas } = this;
    const size = sizeOf(canvas);
    if (!wanted || size.width === 0 || size.height === 0) return true;
    const { replay, namedCover, basis } = wanted.arrangedAs ?? wanted.scene;
    const arranged = arrange(
      replay,
      namedCover,
      wanted.layout,
      this.drawn ? SLICE_MS : FIRST_SLICE_MS,
      basis,
    );
    this.arranging.value = arranged === null;
    if (!arranged) return false;

    const layout = withMoves(arranged, wanted.moved);
    const before = this.fit;
    const { scene: last } = this.drawn ?? {};
    if (last?.slide !== wanted.scene.slide || last.replay !== wanted.scene.replay)
      this.follows = true;
    this.fit = this.chooseFit(wanted, layout, size);
    const reframed = before !== null && JSON.stringify(before) !== JSON.stringify(this.fit);
    this.startMotion(wanted, arranged, reframed, now);
    this.drawn = { ...wanted, arranged };
    this.instance = replay.instance;
    this.layout = layout;
    this.camera = zoomed(this.fit, this.zoom);
    let placement = place(layout, replay.report.edges, this.camera, size);
    const legend = legendOf(wanted.scene, placement);
    const key = legend.map(labelOf).join();
    if (key !== this.legendKey) [this.legendKey, this.legend.value] = [key, legend];
    const duration = MOVE_MS / Math.max(1, speed.peek());
    if (this.move && now >= this.move.start + duration) {
      this.move = null;
      this.startFade(now);
    }
    if (this.move) {
      placement = between(this.move.from, placement, ease((now - this.move.start) / duration));
    }
    this.placement.value = placement;

    const progress = Math.min(1, ((now - this.exchangeStart) * speed.peek()) / EXCHANGE_MS);
    const painter = beginPainting(canvas, size);
    paintPaper(painter, wanted.palette, size);
    const focus = this.focus < layout.room.length ? this.focus : -1;
    const moment = { progress, focus, isWhole: !this.follows };
    paintScene(painter, wanted.palette, wanted.scene, placement, INSET, moment);
    const faded = (now - this.fadeStart) / FADE_MS;
    if (faded < 1) {
      const context = canvas.getContext('2d') as CanvasRenderingContext2D;
      context.globalAlpha = 1 - faded;
      context.drawImage(this.fading, 0, 0, size.width, size.height);
    }
    return !this.move && progress === 1 && faded >= 1;
  }
}
