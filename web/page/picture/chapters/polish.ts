// The step that `polish` adds to any algorithm's.

import { t } from '../../i18n/index.ts';
import { exchangeOf } from '../replay/narration.ts';
import type { StepNarrator } from '../replay/narrator.ts';
import { exchangeScene } from '../replay/scene.ts';

export const POLISH: StepNarrator = {
  phase: 'phase.polish',
  title: 'title.polish',
  say: (at) => [t('say.polish', exchangeOf(at))],
  show: (at) => ({ ...exchangeScene(at), named: false }),
};
