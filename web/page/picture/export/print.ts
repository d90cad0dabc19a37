// Every slide of some chapters, with its words, as a document to print or to project.
import { InputError, message } from '../../../engine/model/errors.ts';
import { nameOf } from '../../i18n/index.ts';
import { fallbackLayout, layoutFor } from '../layout/arrange.ts';
import { CHAPTERS, type Chapter, type ChapterName, wordsOf } from '../replay/chapter.ts';
import type { Formula } from '../replay/formula.ts';
import { type Look, type Picture, pictureOf } from './picture.ts';

const MAX_SLIDES = 300;
/** Smaller than a lone figure, so that its labels print larger. */
const SIZE = { width: 800, height: 460 };

export interface PrintedSlide {
  heading: string;
  /** With its formulas marked. */
  text: string;
  formula?: Formula;
  picture: Picture;
}

/** Makes a whole document. */
export type SlideWriter = (title: string, caption: string, slides: PrintedSlide[]) => string;

/**
 * The layout and the moves of `look` are those of the chapter `shown`; only tidy serves the others
 * too. Paper is always light.
 */
export function printChapters(
  write: SlideWriter,
  chapters: Chapter[],
  shown: ChapterName,
  look: Look,
  own: { title: string; caption: string },
): string {
  const count = chapters.reduce((sum, { slides }) => sum + slides.length, 0);
  if (count > MAX_SLIDES)
    throw new InputError(
      message(
        'a handout or slides hold at most {0} steps, and this run has {1}',
        MAX_SLIDES,
        count,
      ),
    );
  const printed = chapters.flatMap((chapter) =>
    chapter.slides.map(({ formula }, slide): PrintedSlide => {
      const { title, text } = wordsOf(chapter, slide);
      return {
        heading: `${CHAPTERS.indexOf(chapter.name) + 1}.${slide}\u2002${title}`,
        text,
        formula: formula?.(),
        picture: pictureOf(
          chapter,
          slide,
          chapter.name === shown || layoutFor(chapter, look.layout, look.moved) === 'tidy'
            ? { ...look, theme: 'light', size: SIZE }
            : { theme: 'light', layout: fallbackLayout(chapter), moved: [], size: SIZE },
        ),
      };
    }),
  );
  const title = own.title || nameOf('algorithm', chapters[0].replay.report.algorithm);
  return write(title, own.caption, printed);
}
