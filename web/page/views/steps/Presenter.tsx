// A run for a hall: the whole screen, large type, and no result until it is asked for.
import './presenter.css';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { Derivation } from '../../parts/proof/Derivation.tsx';
import { Figures } from '../../parts/proof/Figures.tsx';
import { Ledger } from '../../parts/proof/Ledger.tsx';
import { Theatre } from '../../parts/stage/Theatre.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { Segmented } from '../../parts/ui/fields.tsx';
import { chapter, slide } from '../../state/showing.ts';
import { PANELS, updateView, view } from '../../state/view.ts';
import { Caption } from './Caption.tsx';
import { Player } from './Player.tsx';
import { Pseudocode } from './Pseudocode.tsx';
import { usePresenterKeys } from './presenter-keys.ts';
import { Side } from './Side.tsx';

function leave(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
  updateView({ present: false });
}

export function Presenter(): JSX.Element {
  const revealed = useSignal(false);
  const blank = useSignal(false);
  const { panel } = view.value;
  const shown = chapter.value;
  useEffect(() => {
    revealed.value = false;
  }, [shown?.replay]);
  usePresenterKeys({ blank, revealed, leave });
  const isRun = shown?.name === 'run';
  return (
    <div class="presenter" data-testid="presenter">
      <div class="presenter-bar">
        <p class="presenter-keys">{t('present.keys')}</p>
        <Segmented
          label={t('present.panel')}
          value={panel}
          options={PANELS.map((value) => ({ value, label: t(`present.${value}`) }))}
          onChange={(value) => updateView({ panel: value })}
        />
        <Button testId="reveal" onClick={() => (revealed.value = !revealed.value)}>
          {t(revealed.value ? 'present.hide' : 'present.reveal')}
        </Button>
        <Button kind="quiet" icon="close" label={t('present.leave')} onClick={leave} />
      </div>
      <Theatre>
        <Caption />
      </Theatre>
      {shown && (panel !== 'none' || revealed.value) && (
        <Side>
          {revealed.value && (
            <section class="panel" aria-label={t('figures')}>
              <Figures />
            </section>
          )}
          {isRun && panel === 'code' && <Pseudocode replay={shown.replay} />}
          {isRun && panel === 'ledger' && <Ledger chapter={shown} />}
          {panel !== 'none' && <Derivation chapter={shown} slide={slide.value} />}
        </Side>
      )}
      <div class="presenter-player">
        <Player />
      </div>
      {blank.value && (
        <button
          type="button"
          class="presenter-blank"
          aria-label={t('present.unblank')}
          onClick={() => (blank.value = false)}
        />
      )}
    </div>
  );
}
