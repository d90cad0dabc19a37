// The run's own chapter: the instance, the cover, a slide for each step of the trace, and the result.
import { t } from '../../i18n/index.ts';
import type { Chapter, Slide } from '../replay/chapter.ts';
import { describeCover, describeResult } from '../replay/narration.ts';
import type { Narrator, StepNarrator } from '../replay/narrator.ts';
import { COVER_SLIDE, type Replay, type StepContext } from '../replay/replay.ts';
import { emptyScene, exchangeScene, resultScene, startScene } from '../replay/scene.ts';
import { POLISH } from './polish.ts';

function instanceSlide({ opening }: Narrator, replay: Replay): Slide {
  const { n, edges } = replay.report;
  return {
    phase: opening?.phase ?? 'phase.cover',
    title: 'title.instance',
    say: () => [t('say.instance', { n, edges })],
    show: () => emptyScene(replay, 0),
  };
}

function coverSlide(narrator: Narrator, replay: Replay): Slide {
  const { opening } = narrator;
  return {
    phase: opening?.phase ?? 'phase.cover',
    title: opening?.title ?? 'title.cover',
    say: () => opening?.say(replay) ?? describeCover(narrator, replay),
    show: () => opening?.show(replay) ?? startScene(replay),
  };
}

function stepSlide({ steps }: Narrator, at: StepContext): Slide {
  const { kind } = at.step;
  const own = kind === 'polish' ? POLISH : (steps[kind] as StepNarrator);
  const { phase, title, say, show = exchangeScene } = own;
  return { phase, title, say: () => say(at), show: () => show(at) };
}

function resultSlide(narrator: Narrator, replay: Replay): Slide {
  return {
    phase: 'phase.tour',
    title: 'title.result',
    say: () => [describeResult(narrator, replay.report)],
    show: () => resultScene(replay),
  };
}

export function runChapter(narrator: Narrator, replay: Replay): Chapter {
  const slides = [
    instanceSlide(narrator, replay),
    coverSlide(narrator, replay),
    ...replay.steps.map((step, index) =>
      stepSlide(narrator, { replay, slide: COVER_SLIDE + 1 + index, step }),
    ),
    resultSlide(narrator, replay),
  ];
  const firstWithCost = narrator.opening?.builds ? replay.last : COVER_SLIDE;
  for (let slide = firstWithCost; slide <= replay.last; slide++)
    slides[slide].cost = replay.costs[slide];
  const ledger = replay.report.trace && narrator.ledger?.(replay);
  const layouts = narrator.layouts?.(replay.report);
  return {
    name: 'run',
    replay,
    slides,
    counts: ledger?.counts ?? [],
    layouts,
    unmovedLayout: narrator.unmovedLayout,
    ledger,
  };
}
