// A step as a figure of its own: fitted, with its background and its legend.

import { plainText } from '../../i18n/index.ts';
import { legendOf, paintLegend } from '../draw/legend.ts';
import { paintOverview } from '../draw/overview.ts';
import type { Painter, Size } from '../draw/painter.ts';
import { PALETTES, type Theme } from '../draw/palette.ts';
import { paintPaper } from '../draw/pens.ts';
import { paintFitted } from '../draw/scene.ts';
import { arrange, layoutFor, withMoves } from '../layout/arrange.ts';
import type { Move } from '../layout/layout.ts';
import { type Chapter, sceneOf, wordsOf } from '../replay/chapter.ts';
import type { LayoutName } from '../replay/layouts.ts';
import type { Overview } from '../replay/overview.ts';
import type { Scene } from '../replay/scene.ts';

export interface Picture extends Size {
  /** The step's sentence, for a title or a caption. */
  description: string;
  paint: (painter: Painter) => void;
}

export interface Look {
  theme: Theme;
  /** Null: the one that suits the chapter. */
  layout: LayoutName | null;
  moved: Move[];
  size?: Size;
}

const SIZE: Size = { width: 1040, height: 640 };
const LEGEND_HEIGHT = 44;

export function scenePicture(
  scene: Scene,
  description: string,
  layout: LayoutName,
  { theme, moved, size = SIZE }: Omit<Look, 'layout'>,
): Picture {
  const palette = PALETTES[theme];
  const paint = (painter: Painter): void => {
    paintPaper(painter, palette, size);
    const arranged = arrange(scene.replay, scene.namedCover, layout, Infinity, scene.basis);
    if (!arranged) return;
    const inset = { top: 8, bottom: LEGEND_HEIGHT };
    const placement = paintFitted(painter, palette, scene, withMoves(arranged, moved), size, inset);
    paintLegend(
      painter,
      palette,
      legendOf(scene, placement),
      size.width,
      size.height - LEGEND_HEIGHT / 2,
    );
  };
  return { ...size, description: plainText(description), paint };
}

export function pictureOf(
  chapter: Chapter,
  slide: number,
  look: Look,
  scene = sceneOf(chapter, slide),
): Picture {
  const layout = layoutFor(chapter, look.layout, look.moved);
  return scenePicture(scene, wordsOf(chapter, slide).text, layout, look);
}

/** For an instance too large to draw. */
export function overviewPicture(overview: Overview, description: string, theme: Theme): Picture {
  const paint = (painter: Painter): void => {
    paintPaper(painter, PALETTES[theme], SIZE);
    paintOverview(painter, PALETTES[theme], overview, SIZE);
  };
  return { ...SIZE, description, paint };
}
