// The first screen's words: what the problem is, and two ways on.
import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { togglePlay } from '../../state/playback.ts';
import { report } from '../../state/run.ts';
import { updateView } from '../../state/view.ts';
import { usePlayerKeys } from './Player.tsx';

export function Welcome(): JSX.Element {
  usePlayerKeys();
  const { n, cost } = report.value ?? {};
  return (
    <section class="side welcome" data-testid="welcome">
      <h2>{t('welcome.title')}</h2>
      <p>{t('welcome.problem')}</p>
      <div class="welcome-ways">
        <Button
          kind="primary"
          icon="forward"
          testId="learn"
          onClick={() => updateView({ tab: 'learn', part: 1 })}
        >
          {t('welcome.learn')}
        </Button>
        <p class="hint">{t('welcome.learn.hint')}</p>
        <Button icon="play" testId="play" onClick={togglePlay}>
          {t('welcome.play')}
        </Button>
        <p class="hint">{t('welcome.play.hint')}</p>
      </div>
      {n && cost && (
        <p class="welcome-more">
          {t('welcome.tour', { n, ones: 2 * n - cost, twos: cost - n })}{' '}
          <b data-testid="tour-cost">{cost}</b>.
        </p>
      )}
      <p class="welcome-more">{t('welcome.promise')}</p>
    </section>
  );
}
