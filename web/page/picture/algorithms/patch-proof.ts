// Why Algorithm 1 is within 4/3.
import { patchProofTexts as texts } from '../../i18n/algorithms/patch-proof.ts';
import { say, t } from '../../i18n/index.ts';
import { END_PHASE, Overlay, SUM_PHASE } from '../chapters/best.ts';
import { askedLpSlides } from '../chapters/lp.ts';
import { type ProofTeller, runChapter, type Slide } from '../story/chapter.ts';
import { figure } from '../story/ledger.ts';
import { outlined } from '../story/marks.ts';
import { type Scene, sceneAt } from '../story/scene.ts';
import { COVER_FRAME } from '../story/story.ts';

export const patchProof: ProofTeller = async (story, best, explain) => {
  const overlay = new Overlay(story, best);
  const { n, cost, lower_bound: bound } = story.report;
  const { cycles } = overlay.cover;
  const cyclesScene = (): Scene => overlay.scene(outlined('link', cycles));
  const slides: Slide[] = [
    overlay.bestSlide(),
    overlay.coverSlide(),
    {
      phase: texts.cyclesPhase,
      title: texts.cyclesTitle,
      say: () => [say(texts.cycles)],
      formula: () => ({
        symbols: 'c ≤ 1/3 · n',
        numbers: `${cycles.length} ≤ 1/3 · ${n} = ${figure(n / 3)}`,
      }),
      show: cyclesScene,
    },
    overlay.ledgerSlide(() => [say(texts.ledger)], cyclesScene),
    ...overlay.ratioSlides({
      phase: SUM_PHASE,
      title: texts.replaceTitle,
      say: () => [say(texts.replace)],
      formula: () => ({
        symbols: `${t('formula.tour')} ≤ 4/3 · n + t`,
        numbers: `${cost} ≤ 4/3 · ${n} + ${overlay.t} = ${figure((4 * n) / 3 + overlay.t)}`,
      }),
      show: () => overlay.scene(...overlay.tourMarks()),
    }),
    {
      phase: END_PHASE,
      title: texts.certificateTitle,
      say: () => [say(texts.certificate, { bound })],
      formula: () => ({ symbols: `${t('formula.optimum')} ≥ ${bound}` }),
      show: () => sceneAt(story, COVER_FRAME),
    },
    overlay.meaningSlide(),
    ...(await askedLpSlides(story, best, explain)),
  ];
  return { slides, counts: [...overlay.counts, ...runChapter(story).counts] };
};
