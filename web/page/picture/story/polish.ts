// The step that `polish` adds to any algorithm's.

import { MESSAGES, t } from '../../i18n/index.ts';
import { exchangeOf } from './narration.ts';
import { exchangeScene } from './scene.ts';
import type { StepTelling } from './telling.ts';

export const POLISH: StepTelling = {
  phase: MESSAGES['phase.polish'],
  title: MESSAGES['title.polish'],
  say: (at) => [t('say.polish', exchangeOf(at))],
  show: (at) => ({ ...exchangeScene(at), named: false }),
};
