// Why Algorithm 1 is within 4/3.
import { t } from '../../i18n/index.ts';
import { END_PHASE, Overlay, SUM_PHASE } from '../chapters/best.ts';
import { askedLpSlides } from '../chapters/lp.ts';
import type { ProofBuilder, Slide } from '../replay/chapter.ts';
import { figure } from '../replay/ledger.ts';
import { outlined } from '../replay/marks.ts';
import { type Scene, startScene } from '../replay/scene.ts';
import { patchLedger } from './patch-ledger.ts';

export const patchProof: ProofBuilder = async (replay, best, explain) => {
  const overlay = new Overlay(replay, best);
  const { n, cost, lower_bound: bound } = replay.report;
  const ledger = patchLedger(replay);
  const { cycles } = overlay.cover;
  const cyclesScene = (): Scene => overlay.scene(outlined('link', cycles));
  const slides: Slide[] = [
    overlay.bestSlide(),
    overlay.coverSlide(),
    {
      phase: 'patchProof.cyclesPhase',
      title: 'patchProof.cyclesTitle',
      say: () => [t('patchProof.cycles')],
      formula: () => ({
        symbols: 'c ≤ 1/3 · n',
        numbers: `${cycles.length} ≤ 1/3 · ${n} = ${figure(n / 3)}`,
      }),
      show: cyclesScene,
    },
    overlay.ledgerSlide(ledger, () => [t('patchProof.ledger')], cyclesScene),
    ...overlay.ratioSlides({
      phase: SUM_PHASE,
      title: 'patchProof.replaceTitle',
      say: () => [t('patchProof.replace')],
      formula: () => ({
        symbols: `${t('formula.tour')} ≤ 4/3 · n + t`,
        numbers: `${cost} ≤ 4/3 · ${n} + ${overlay.t} = ${figure((4 * n) / 3 + overlay.t)}`,
      }),
      show: () => overlay.scene(...overlay.tourMarks()),
    }),
    {
      phase: END_PHASE,
      title: 'patchProof.certificateTitle',
      say: () => [t('patchProof.certificate', { bound })],
      formula: () => ({ symbols: `${t('formula.optimum')} ≥ ${bound}` }),
      show: () => startScene(replay),
    },
    overlay.meaningSlide(),
    ...(await askedLpSlides(replay, best, explain)),
  ];
  return { name: 'proof', replay, slides, counts: [...overlay.counts, ...ledger.counts] };
};
