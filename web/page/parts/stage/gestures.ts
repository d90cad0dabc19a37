// Zooming, panning, pointing and dragging on a board. Where the page around it scrolls, the wheel
// and one finger are left to do that.
import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import { cityAt, cityRadius, type Placement, unproject } from '../../picture/draw/placement.ts';
import { view } from '../../state/view.ts';
import type { Board } from './board.ts';

export interface Handlers {
  /** -1 for none. */
  inspect: (city: number) => void;
  /** A click or tap on a city, or on nothing (-1), at this point of the layout. */
  pick?: (city: number, x: number, y: number) => void;
  /** A click or tap beside the cities, at this point of the screen. */
  pickBeside?: (placement: Placement, x: number, y: number) => void;
  /** `first` is true once for each drag. */
  drag?: (city: number, x: number, y: number, first: boolean) => void;
  /** One finger belongs to the picture, not to the page's scrolling. */
  holdsTouch?: boolean;
}

export interface Gestures {
  zoomBy: (factor: number) => void;
  panBy: (x: number, y: number) => void;
  fit: () => void;
  /** To be called when `holdsTouch` changes. */
  refresh: () => void;
}

const DRAG_THRESHOLD = 5;
const MIN_DRAGGED_RADIUS = 3;

function pageScrolls(): boolean {
  if (document.fullscreenElement) return false;
  return view.peek().embed !== 'none' || document.documentElement.scrollHeight > innerHeight + 1;
}

export function attachGestures(board: Board, handlers: () => Handlers): Gestures {
  const { canvas } = board;
  let grabbed: { city: number; x: number; y: number } | null = null;
  let dragged = false;

  const holdsTouch = (): boolean =>
    handlers().holdsTouch === true || (board.zoom.k > 1 && view.peek().embed === 'none');
  const refresh = (): void => {
    canvas.style.touchAction = holdsTouch() ? 'none' : 'pan-x pan-y';
  };
  const allows = (event: WheelEvent | TouchEvent | MouseEvent): boolean => {
    if (grabbed) return false;
    if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey || !pageScrolls();
    if ('touches' in event) return event.touches.length > 1 || holdsTouch();
    return event.button === 0 && !(event.type === 'dblclick' && handlers().pick);
  };
  const behaviour = zoom<HTMLCanvasElement, unknown>()
    .scaleExtent([0.5, 400])
    .clickDistance(DRAG_THRESHOLD)
    .filter(allows)
    .on('zoom', ({ transform }: D3ZoomEvent<HTMLCanvasElement, unknown>) => {
      board.zoom = transform;
      refresh();
      board.redraw();
    });
  const selection = select(canvas).call(behaviour);

  const cityUnder = (event: MouseEvent): number => {
    const placement = board.placement.peek();
    const reach = (event as PointerEvent).pointerType === 'touch' ? 22 : 10;
    return placement ? cityAt(placement, event.offsetX, event.offsetY, reach) : -1;
  };
  const pointOf = (event: MouseEvent): [number, number] =>
    board.camera ? unproject(board.camera, event.offsetX, event.offsetY) : [0, 0];

  canvas.onpointerdown = (event) => {
    dragged = false;
    const placement = board.placement.peek();
    const city = cityUnder(event);
    if (!placement || placement.isMatrix || city < 0 || event.button !== 0) return;
    if (!handlers().drag || (event.pointerType === 'touch' && !handlers().holdsTouch)) return;
    if (cityRadius(placement, city) < MIN_DRAGGED_RADIUS) return;
    grabbed = { city, x: event.offsetX, y: event.offsetY };
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (!grabbed) {
      if (event.pointerType === 'touch' || event.buttons !== 0) return;
      const city = cityUnder(event);
      canvas.style.cursor = city < 0 ? '' : 'pointer';
      handlers().inspect(city);
      return;
    }
    const travel = Math.hypot(event.offsetX - grabbed.x, event.offsetY - grabbed.y);
    if (!dragged && travel < DRAG_THRESHOLD) return;
    board.dragging = true;
    handlers().inspect(-1);
    handlers().drag?.(grabbed.city, ...pointOf(event), !dragged);
    dragged = true;
  };
  canvas.onpointerup = canvas.onpointercancel = () => {
    grabbed = null;
    board.dragging = false;
    board.redraw();
  };
  canvas.onpointerleave = (event) => {
    if (event.pointerType !== 'touch') handlers().inspect(-1);
  };
  canvas.onclick = (event) => {
    if (dragged) return;
    const city = cityUnder(event);
    const { inspect, pick } = handlers();
    inspect(pick ? -1 : city);
    pick?.(city, ...pointOf(event));
    const placement = board.placement.peek();
    if (city < 0 && placement) handlers().pickBeside?.(placement, event.offsetX, event.offsetY);
  };

  return {
    zoomBy: (factor) => behaviour.scaleBy(selection, factor),
    panBy: (x, y) => behaviour.translateBy(selection, x / board.zoom.k, y / board.zoom.k),
    fit: () => {
      behaviour.transform(selection, zoomIdentity);
      board.refit();
    },
    refresh,
  };
}
