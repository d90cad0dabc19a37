import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Figures } from '../../parts/proof/Figures.tsx';
import { Ledger } from '../../parts/proof/Ledger.tsx';
import { Progress } from '../../parts/proof/Progress.tsx';
import { Scale } from '../../parts/proof/Scale.tsx';
import { Theatre } from '../../parts/stage/Theatre.tsx';
import { report } from '../../state/run.ts';
import { story } from '../../state/showing.ts';
import { AsText } from './AsText.tsx';
import { Caption } from './Caption.tsx';
import { Player } from './Player.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import { Side } from './Side.tsx';

export function StepsView(): JSX.Element {
  return (
    <div class="workbench">
      <Theatre motto={t('motto')}>
        <Caption />
        <Player />
      </Theatre>
      {report.value && (
        <Side>
          <section class="panel" aria-label={t('figures')}>
            <Figures />
            <Scale />
          </section>
          <Progress />
          {story.value && <Pseudocode story={story.value} />}
          {story.value && <Ledger story={story.value} />}
          <AsText />
        </Side>
      )}
    </div>
  );
}
