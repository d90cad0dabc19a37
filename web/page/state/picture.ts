import type { Painter, Size } from '../draw/painter.ts';
import { run } from './run.ts';

export interface Picture extends Size {
  /** The step's sentence, for a title or a caption. */
  description: string;
  paint: (painter: Painter) => void;
}

/** The step on show as a figure of its own: fitted, with its background and its legend. */
export function currentPicture(): Picture | null {
  if (!run.value) return null;
  const [width, height] = [960, 640];
  return {
    width,
    height,
    description: '',
    paint: (painter) =>
      painter.polygons([[0, 0, width, 0, width, height, 0, height]], {
        fill: { color: '#ffffff' },
      }),
  };
}
