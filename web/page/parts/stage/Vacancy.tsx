import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { openHome } from '../../state/home.ts';
import { question } from '../../state/messages.ts';
import { busy } from '../../state/run.ts';
import { Button } from '../ui/Button.tsx';

/** In place of the picture until there is a run. After a broken link it is the way out. */
export function Vacancy(): JSX.Element {
  return (
    <div class="vacant stack">
      <p>{t(busy.value && !question.value ? 'solving' : 'stage.empty')}</p>
      {!busy.value && (
        <Button kind="primary" onClick={openHome}>
          {t('stage.home')}
        </Button>
      )}
    </div>
  );
}
