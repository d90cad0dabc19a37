// A step as a figure of its own: fitted, with its background and its legend.

import { plainText } from '../../i18n/index.ts';
import { type LegendItem, legendOf, paintLegend } from '../draw/legend.ts';
import { paintOverview } from '../draw/overview.ts';
import type { Painter, Size } from '../draw/painter.ts';
import { PALETTES, type Theme } from '../draw/palette.ts';
import { paintPaper, rectangle } from '../draw/pens.ts';
import { type Placement, place } from '../draw/placement.ts';
import { fitScene, paintScene } from '../draw/scene.ts';
import { spotlightOf } from '../draw/spotlight.ts';
import { layoutFor, withMoves } from '../layout/arrange.ts';
import { arrangeAtOnce } from '../layout/at-once.ts';
import type { Move } from '../layout/layout.ts';
import { type Chapter, sceneOf, wordsOf } from '../replay/chapter.ts';
import type { LayoutName } from '../replay/layouts.ts';
import type { Overview } from '../replay/overview.ts';
import type { Scene } from '../replay/scene.ts';
import { cropped } from './cropped.ts';

export interface Picture extends Size {
  /** The step's sentence, for a title or a caption. */
  description: string;
  paint: (painter: Painter) => void;
}

export interface ScenePicture extends Picture {
  legend(): LegendItem[];
}

export interface Look {
  theme: Theme;
  /** Null: the one that suits the chapter. */
  layout: LayoutName | null;
  moved: Move[];
  size?: Size;
  /** False where the document sets the legend itself. */
  hasLegend?: boolean;
}

const SIZE: Size = { width: 1040, height: 640 };
const LEGEND_HEIGHT = 44;

export function scenePicture(
  scene: Scene,
  description: string,
  layout: LayoutName,
  { theme, moved, size = SIZE, hasLegend = true }: Omit<Look, 'layout'>,
): ScenePicture {
  const palette = PALETTES[theme];
  const inset = hasLegend ? { top: 8, bottom: LEGEND_HEIGHT } : { top: 0, bottom: 0 };
  const placed = (): Placement => {
    const shown = withMoves(arrangeAtOnce(scene, layout), moved);
    return place(shown, scene.replay.report.edges, fitScene(scene, shown, size, inset), size);
  };
  const paint = (painter: Painter): void => {
    const placement = placed();
    paintPaper(painter, palette, size);
    paintScene(cropped(painter, size), palette, scene, placement, inset);
    if (!hasLegend) return;
    // A close-up runs on under the legend.
    const top = size.height - LEGEND_HEIGHT;
    const ground = rectangle(0, top, size.width, LEGEND_HEIGHT);
    if (spotlightOf(scene)) painter.polygons([ground], { fill: { color: palette.paper } });
    paintLegend(painter, palette, legendOf(scene, placement), size.width, top + LEGEND_HEIGHT / 2);
  };
  const legend = (): LegendItem[] => legendOf(scene, placed());
  return { ...size, description: plainText(description), paint, legend };
}

export function pictureOf(
  chapter: Chapter,
  slide: number,
  look: Look,
  scene = sceneOf(chapter, slide),
): ScenePicture {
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
