import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Derivation } from '../../parts/proof/Derivation.tsx';
import { Figures } from '../../parts/proof/Figures.tsx';
import { Ledger } from '../../parts/proof/Ledger.tsx';
import { Progress } from '../../parts/proof/Progress.tsx';
import { Scale } from '../../parts/proof/Scale.tsx';
import { Theatre } from '../../parts/stage/Theatre.tsx';
import { togglePlay } from '../../state/playback.ts';
import { report } from '../../state/run.ts';
import { chapter, chapterName, slide } from '../../state/showing.ts';
import { updateView, viewField } from '../../state/view.ts';
import { AsText } from './AsText.tsx';
import { Caption } from './Caption.tsx';
import { Player, usePlayerKeys } from './Player.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import { Side } from './Side.tsx';
import { Welcome } from './Welcome.tsx';

const welcome = viewField('welcome');

function FirstScreen(): JSX.Element {
  usePlayerKeys();
  const learn = (): void => updateView({ tab: 'learn', part: 1 });
  return <Welcome report={report.value} ways={{ learn, play: togglePlay }} />;
}

export function StepsView(): JSX.Element {
  const isFirstScreen = welcome.value;
  return (
    <div class="workbench">
      <Theatre>
        {!isFirstScreen && <Caption />}
        {!isFirstScreen && <Player />}
      </Theatre>
      {isFirstScreen && <FirstScreen />}
      {report.value && !isFirstScreen && (
        <Side>
          <section class="panel" aria-label={t('figures')}>
            <Figures />
            <Scale />
          </section>
          {chapterName.value === 'run' && <Progress />}
          {chapter.value?.name === 'run' && <Pseudocode replay={chapter.value.replay} />}
          {chapter.value?.name === 'run' && <Ledger chapter={chapter.value} />}
          {chapter.value && <Derivation chapter={chapter.value} slide={slide.value} />}
          <AsText />
        </Side>
      )}
    </div>
  );
}
