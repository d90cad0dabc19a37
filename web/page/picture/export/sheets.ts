// Every step of some chapters, with its words, for a handout or for slides.
import { InputError, message } from '../../../engine/model/errors.ts';
import { nameOf } from '../../i18n/index.ts';
import {
  CHAPTERS,
  type Chapter,
  type ChapterName,
  type Formula,
  wordsOf,
} from '../story/chapter.ts';
import { type Look, type Picture, pictureOf } from './picture.ts';

const MAX_SHEETS = 300;
/** Smaller than a lone figure, so that its labels print larger. */
const SIZE = { width: 800, height: 460 };

export interface Sheet {
  heading: string;
  /** With its formulas marked. */
  text: string;
  formula?: Formula;
  picture: Picture;
}

export interface Booklet {
  title: string;
  caption: string;
  sheets: Sheet[];
}

/** The layout and the moves of `look` are those of the chapter `shown`. Paper is always light. */
export function bookletOf(
  chapters: Chapter[],
  shown: ChapterName,
  look: Look,
  own: Pick<Booklet, 'title' | 'caption'>,
): Booklet {
  const count = chapters.reduce((sum, { slides }) => sum + slides.length, 0);
  if (count > MAX_SHEETS)
    throw new InputError(
      message(
        'a handout or slides hold at most {0} steps, and this run has {1}',
        MAX_SHEETS,
        count,
      ),
    );
  const sheets = chapters.flatMap((chapter) =>
    chapter.slides.map((slide, frame): Sheet => {
      const { title, text } = wordsOf(chapter, frame);
      return {
        heading: `${CHAPTERS.indexOf(chapter.name) + 1}.${frame}\u2002${title}`,
        text,
        formula: slide.formula?.(),
        picture: pictureOf(
          chapter,
          frame,
          chapter.name === shown
            ? { ...look, theme: 'light', size: SIZE }
            : { theme: 'light', layout: null, moved: [], size: SIZE },
        ),
      };
    }),
  );
  return {
    title: own.title || nameOf('algorithm', chapters[0].story.report.algorithm),
    caption: own.caption,
    sheets,
  };
}
