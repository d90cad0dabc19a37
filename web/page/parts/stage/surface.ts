import { canvasPainter } from '../../picture/draw/canvas.ts';
import type { Painter, Size } from '../../picture/draw/painter.ts';

/** Clears the canvas, at the screen's full density, for painting `size` in CSS pixels. */
export function beginPainting(canvas: HTMLCanvasElement, { width, height }: Size): Painter {
  const density = window.devicePixelRatio || 1;
  const [across, down] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== across || canvas.height !== down) {
    canvas.width = across;
    canvas.height = down;
  }
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.setTransform(across / width, 0, 0, down / height, 0, 0);
  context.clearRect(0, 0, width, height);
  return canvasPainter(context);
}

export function sizeOf(canvas: HTMLCanvasElement): Size {
  return { width: canvas.clientWidth, height: canvas.clientHeight };
}

/** Calls back when the canvas changes size or screen, until the returned function is called. */
export function watchSize(canvas: HTMLCanvasElement, changed: () => void): () => void {
  const observer = new ResizeObserver(changed);
  observer.observe(canvas);
  window.addEventListener('resize', changed);
  return () => {
    observer.disconnect();
    window.removeEventListener('resize', changed);
  };
}
