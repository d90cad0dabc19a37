// The first screen's words: what the problem is, and two ways on. It reads no signal, because the
// build renders it too, for the poster.
import type { JSX } from 'preact';
import type { Report } from '../../../engine/model/types.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';

interface WelcomeProps {
  report: Report | null;
  /** Null on the poster, where nothing can be pressed yet. */
  ways: { learn: () => void; play: () => void } | null;
}

export function Welcome({ report, ways }: WelcomeProps): JSX.Element {
  const { n, cost } = report ?? {};
  const live = (testId: string): string | undefined => (ways ? testId : undefined);
  return (
    <section class="side welcome" data-testid={live('welcome')}>
      <h2>{t('welcome.title')}</h2>
      <p>{t('welcome.problem')}</p>
      <div class="welcome-ways">
        <Button
          kind="primary"
          icon="forward"
          testId={live('learn')}
          disabled={!ways}
          onClick={() => ways?.learn()}
        >
          {t('welcome.learn')}
        </Button>
        <p class="hint">{t('welcome.learn.hint')}</p>
        <Button icon="play" testId={live('play')} disabled={!ways} onClick={() => ways?.play()}>
          {t('welcome.play')}
        </Button>
        <p class="hint">{t('welcome.play.hint')}</p>
      </div>
      {n && cost && (
        <p class="welcome-more">
          {t('welcome.tour', { n, ones: 2 * n - cost, twos: cost - n })}{' '}
          <b data-testid={live('tour-cost')}>{cost}</b>.
        </p>
      )}
      <p class="welcome-more">{t('welcome.promise')}</p>
    </section>
  );
}
