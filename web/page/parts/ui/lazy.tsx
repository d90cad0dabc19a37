import { signal, useSignal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';
import { loadLaterMessages, t } from '../../i18n/index.ts';
import { showError } from '../../state/messages.ts';

/** A component whose code and texts are fetched when it is first shown. */
export function lazy(load: () => Promise<FunctionComponent>): FunctionComponent {
  const loaded = signal<FunctionComponent | null>(null);
  return function Lazy() {
    useEffect(() => {
      Promise.all([load(), loadLaterMessages()]).then(([component]) => {
        loaded.value = component;
      }, showError);
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded /> : <p class="hint loading">{t('loading')}</p>;
  };
}

/** Whether the texts that load on demand have come. They are fetched once `wanted`. */
export function useLaterMessages(wanted: boolean): boolean {
  const isLoaded = useSignal(false);
  useEffect(() => {
    if (wanted) loadLaterMessages().then(() => (isLoaded.value = true), showError);
  }, [wanted]);
  return isLoaded.value;
}
