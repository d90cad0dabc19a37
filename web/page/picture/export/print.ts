// Every slide of some chapters, with its words, as a document to print or to project.
import { InputError, message } from '../../../engine/model/errors.ts';
import { nameOf, t } from '../../i18n/index.ts';
import { narratorOf } from '../algorithms/index.ts';
import { runChapter } from '../chapters/run.ts';
import type { Size } from '../draw/painter.ts';
import type { Theme } from '../draw/palette.ts';
import { fallbackLayout, layoutFor } from '../layout/arrange.ts';
import { CHAPTERS, type Chapter, type ChapterName, wordsOf } from '../replay/chapter.ts';
import type { Count, Formula } from '../replay/formula.ts';
import { pseudocodeOf } from '../replay/narrator.ts';
import { type Look, pictureOf, type ScenePicture } from './picture.ts';

const MAX_SLIDES = 300;

export interface PrintedSlide {
  heading: string;
  /** With its formulas marked. */
  text: string;
  formula?: Formula;
  picture(size: Size, hasLegend: boolean): ScenePicture;
}

export interface Printed {
  title: string;
  caption: string;
  theme: Theme;
  /** The instance alone: the first of `slides`, if they start with the run. */
  cities: PrintedSlide;
  slides: PrintedSlide[];
  algorithm: string;
  pseudocode: string[];
  /** The letters of the formulas. */
  counts: Count[];
}

/** Makes a whole document. */
export type SlideWriter = (printed: Printed) => string;

function slidesOf(chapter: Chapter, look: Look): PrintedSlide[] {
  return chapter.slides.map(({ formula }, slide) => {
    const { title, text } = wordsOf(chapter, slide);
    return {
      heading: `${CHAPTERS.indexOf(chapter.name) + 1}.${slide}\u2002${title}`,
      text,
      formula: formula?.(),
      picture: (size, hasLegend) => pictureOf(chapter, slide, { ...look, size, hasLegend }),
    };
  });
}

/** The layout and the moves of `look` are those of the chapter `shown`; only tidy serves all. */
export async function printChapters(
  write: SlideWriter,
  chapters: Chapter[],
  shown: ChapterName,
  look: Look,
  own: { title: string; caption: string },
): Promise<string> {
  const count = chapters.reduce((sum, { slides }) => sum + slides.length, 0);
  if (count > MAX_SLIDES)
    throw new InputError(
      message(
        'a handout or slides hold at most {0} steps, and this run has {1}',
        MAX_SLIDES,
        count,
      ),
    );
  const { theme } = look;
  const lookOf = (chapter: Chapter): Look =>
    chapter.name === shown || layoutFor(chapter, look.layout, look.moved) === 'tidy'
      ? look
      : { theme, layout: fallbackLayout(chapter), moved: [] };
  const slides = chapters.flatMap((chapter) => slidesOf(chapter, lookOf(chapter)));
  const [first] = chapters;
  const { replay } = first;
  const narrator = await narratorOf(replay.report.algorithm);
  const algorithm = nameOf('algorithm', replay.report.algorithm);
  // The cities stand where the next slide will have them.
  const citiesAlone = (): PrintedSlide => {
    const alone = { ...first, slides: runChapter(narrator, replay).slides.slice(0, 1) };
    return { ...slidesOf(alone, lookOf(first))[0], heading: wordsOf(alone, 0).title };
  };
  return write({
    title: own.title || algorithm,
    caption: own.caption,
    theme,
    cities: first.name === 'run' ? slides[0] : citiesAlone(),
    slides,
    algorithm,
    pseudocode: pseudocodeOf(narrator, replay.report).map(({ text }) => t(text)),
    counts: chapters.flatMap((chapter) =>
      chapter.slides.some(({ formula }) => formula) ? chapter.counts : [],
    ),
  });
}
