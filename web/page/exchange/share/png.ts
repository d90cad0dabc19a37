import { canvasPainter } from '../../picture/draw/canvas.ts';
import type { Picture } from '../../picture/export/picture.ts';

/** Sharp on a projector, and at 300 dots an inch across a page. */
const SCALE = 2;

export function toPng({ width, height, paint }: Picture): Promise<Blob> {
  const canvas = document.createElement('canvas');
  canvas.width = width * SCALE;
  canvas.height = height * SCALE;
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.scale(SCALE, SCALE);
  paint(canvasPainter(context));
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('PNG'))));
  });
}
