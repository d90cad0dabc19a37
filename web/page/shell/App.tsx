import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { OpenInFull } from '../embed/OpenInFull.tsx';
import { FilePanel } from '../files/FilePanel.tsx';
import { t } from '../i18n/index.ts';
import { error, textOf } from '../state/messages.ts';
import { view } from '../state/view.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { lazy } from '../ui/lazy.tsx';

const SharePanel = lazy(async () => (await import('../share/SharePanel.tsx')).SharePanel);
const Experiment = lazy(
  async () => (await import('../experiment/ExperimentView.tsx')).ExperimentView,
);

export function App(): JSX.Element {
  const sharing = useSignal(false);
  return (
    <main>
      <FilePanel />
      <Button icon="share" onClick={() => (sharing.value = true)}>
        {t('share')}
      </Button>
      {view.value.embed !== 'none' && <OpenInFull />}
      {error.value && <p role="alert">{textOf(error.value)}</p>}
      {view.value.tab === 'experiment' && <Experiment />}
      {sharing.value && (
        <Dialog title={t('share')} onClose={() => (sharing.value = false)}>
          <SharePanel />
        </Dialog>
      )}
    </main>
  );
}
