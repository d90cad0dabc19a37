import { signal } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { showError } from '../../state/messages.ts';

/** A component whose code is fetched when it is first shown. */
export function lazy(load: () => Promise<FunctionComponent>): FunctionComponent {
  const loaded = signal<FunctionComponent | null>(null);
  return function Lazy() {
    useEffect(() => {
      load().then((component) => {
        loaded.value = component;
      }, showError);
    }, []);
    const Loaded = loaded.value;
    return Loaded ? <Loaded /> : <p class="hint loading">{t('loading')}</p>;
  };
}
