// The steps of a search that closes in on the optimum from both sides.
import { t } from '../../i18n/index.ts';
import { exchangeOf } from '../replay/narration.ts';
import type { Narrator } from '../replay/narrator.ts';
import type { StepContext } from '../replay/replay.ts';
import { coverScene, exchangeScene, type Scene } from '../replay/scene.ts';

export const SEARCH_PHASE = 'searching.phase';

export const loadSearchProof: Narrator['proof'] = async () =>
  (await import('./search-proof.ts')).searchProof;

/** A search soon leaves the cover's cycles behind. */
const unnamed = (scene: Scene): Scene => ({ ...scene, named: false });
const tourScene = ({ replay, slide }: StepContext): Scene => unnamed(coverScene(replay, slide));

export const SEARCH_STEPS = {
  first_tour: {
    phase: SEARCH_PHASE,
    title: 'searching.firstTitle',
    say: (at) => [t('searching.first', { ...exchangeOf(at), bound: at.step.bound })],
    // From the cover to the first tour nearly everything changes, and no edge of it matters.
    show: tourScene,
  },
  improve: {
    phase: SEARCH_PHASE,
    title: 'searching.improveTitle',
    say: (at) => [t('searching.improve', exchangeOf(at))],
    show: (at) => unnamed(exchangeScene(at)),
  },
  bound: {
    phase: SEARCH_PHASE,
    title: 'searching.boundTitle',
    say({ replay, slide, step: { bound, proof } }) {
      const cost = replay.costs[slide];
      return [
        t('searching.bound', { bound, proof: t(`proof.${proof}`) }),
        t(bound === cost ? 'searching.met' : 'searching.open', { cost }),
      ];
    },
    show: tourScene,
  },
} satisfies Narrator['steps'];
