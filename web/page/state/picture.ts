import { plainText } from '../i18n/index.ts';
import { legendOf, paintLegend } from '../picture/draw/legend.ts';
import { paintOverview } from '../picture/draw/overview.ts';
import type { Painter, Size } from '../picture/draw/painter.ts';
import { PALETTES } from '../picture/draw/palette.ts';
import { paintPaper } from '../picture/draw/pens.ts';
import { paintFitted } from '../picture/draw/scene.ts';
import { arrange, withMoves } from '../picture/layout/arrange.ts';
import { wordsOf } from '../picture/story/chapter.ts';
import { describeResult } from '../picture/story/narration.ts';
import { theme } from './appearance.ts';
import { run } from './run.ts';
import { chapter, frame, layoutName, moved, overview, scene } from './showing.ts';

export interface Picture extends Size {
  /** The step's sentence, for a title or a caption. */
  description: string;
  paint: (painter: Painter) => void;
}

const SIZE: Size = { width: 1040, height: 640 };
const LEGEND_HEIGHT = 44;

/** The step on show as a figure of its own: fitted, with its background and its legend. */
export function currentPicture(): Picture | null {
  if (!run.value) return null;
  const palette = PALETTES[theme.value];
  const [shown, summary, name, moves] = [
    scene.value,
    overview.value,
    layoutName.value,
    moved.value,
  ];
  const paint = (painter: Painter): void => {
    paintPaper(painter, palette, SIZE);
    if (summary) paintOverview(painter, palette, summary, SIZE);
    const arranged = shown && arrange(shown.story, shown.epoch, name, Infinity);
    if (!shown || !arranged) return;
    const inset = { top: 8, bottom: LEGEND_HEIGHT };
    const placement = paintFitted(painter, palette, shown, withMoves(arranged, moves), SIZE, inset);
    paintLegend(
      painter,
      palette,
      legendOf(shown, placement),
      SIZE.width,
      SIZE.height - LEGEND_HEIGHT / 2,
    );
  };
  const description = chapter.value
    ? plainText(wordsOf(chapter.value, frame.value).text)
    : describeResult(run.value.telling, run.value.report);
  return { ...SIZE, description, paint };
}
