import type { Paint, Painter, Stroke } from './painter.ts';

/** Not `system-ui`: on a canvas, WebKitGTK takes that for a serif face. */
const FONT_FAMILY = '-apple-system, "Segoe UI", Roboto, sans-serif';

/** Paints on a canvas whose transform already maps CSS pixels to its own. */
export function canvasPainter(context: CanvasRenderingContext2D): Painter {
  function stroke({ color, opacity = 1, width, dash }: Stroke): void {
    context.strokeStyle = color;
    context.globalAlpha = opacity;
    context.lineWidth = width;
    // Round ends are slow to draw, and invisible on a hairline.
    context.lineCap = width > 1 ? 'round' : 'butt';
    context.lineJoin = 'round';
    context.setLineDash(dash ? [...dash] : []);
    context.stroke();
  }

  function finish(paint: Paint): void {
    if (paint.fill) {
      context.fillStyle = paint.fill.color;
      context.globalAlpha = paint.fill.opacity ?? 1;
      context.fill();
    }
    if (paint.stroke) stroke(paint.stroke);
  }

  return {
    lines(at, style) {
      context.beginPath();
      for (let i = 0; i < at.length; i += 4) {
        context.moveTo(at[i], at[i + 1]);
        context.lineTo(at[i + 2], at[i + 3]);
      }
      stroke(style);
    },
    curves(at, style) {
      context.beginPath();
      for (let i = 0; i < at.length; i += 6) {
        context.moveTo(at[i], at[i + 1]);
        context.quadraticCurveTo(at[i + 2], at[i + 3], at[i + 4], at[i + 5]);
      }
      stroke(style);
    },
    circles(at, paint) {
      context.beginPath();
      for (let i = 0; i < at.length; i += 3) {
        context.moveTo(at[i] + at[i + 2], at[i + 1]);
        context.arc(at[i], at[i + 1], at[i + 2], 0, 2 * Math.PI);
      }
      finish(paint);
    },
    polygons(polygons, paint) {
      context.beginPath();
      for (const at of polygons) {
        context.moveTo(at[0], at[1]);
        for (let i = 2; i < at.length; i += 2) context.lineTo(at[i], at[i + 1]);
        // A fill closes its outlines anyway, and each closing costs Chromium the whole path's length.
        if (paint.stroke) context.closePath();
      }
      finish(paint);
    },
    text(text, x, y, font) {
      context.font = `${font.bold ? 650 : 400} ${font.size}px ${FONT_FAMILY}`;
      context.fillStyle = font.color;
      context.globalAlpha = font.opacity ?? 1;
      context.textAlign = font.align;
      context.textBaseline = 'middle';
      context.fillText(text, x, y);
    },
  };
}
