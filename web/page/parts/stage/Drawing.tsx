import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Painter, Size } from '../../picture/draw/painter.ts';
import { PALETTES, type Palette } from '../../picture/draw/palette.ts';
import { language, theme } from '../../state/appearance.ts';
import { beginPainting, sizeOf, watchSize } from './surface.ts';

interface DrawingProps {
  class: string;
  /** Without one the drawing is only an ornament. */
  label?: string;
  paint: (painter: Painter, palette: Palette, size: Size) => void;
}

/** A still picture, as large as its style makes it. */
export function Drawing({ class: name, label, paint }: DrawingProps): JSX.Element {
  const element = useRef<HTMLCanvasElement>(null);
  const palette = PALETTES[theme.value];
  useLayoutEffect(() => {
    const canvas = element.current as HTMLCanvasElement;
    // The observer calls back once at the start, after the page's layout and before its paint.
    return watchSize(canvas, () => {
      const size = sizeOf(canvas);
      if (size.width > 0) paint(beginPainting(canvas, size), palette, size);
    });
  }, [paint, palette, language.value]);
  return <canvas ref={element} class={name} role="img" aria-label={label} aria-hidden={!label} />;
}
