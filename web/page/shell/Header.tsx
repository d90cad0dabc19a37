import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { FilePanel, OpenButton } from '../exchange/files/FilePanel.tsx';
import { t } from '../i18n/index.ts';
import { LANGUAGE_NAMES, LANGUAGES } from '../i18n/languages.ts';
import { Button } from '../parts/ui/Button.tsx';
import { Dialog } from '../parts/ui/Dialog.tsx';
import { Logo } from '../parts/ui/Logo.tsx';
import { lazy } from '../parts/ui/lazy.tsx';
import { language, theme } from '../state/appearance.ts';
import { tab } from '../state/showing.ts';
import { TABS, updateView, view } from '../state/view.ts';

const SharePanel = lazy(async () => (await import('../exchange/share/SharePanel.tsx')).SharePanel);

function Tabs(): JSX.Element {
  const nav = useRef<HTMLElement>(null);
  // On a phone the tabs scroll. `scrollIntoView` would move a host page too.
  useEffect(() => {
    const row = nav.current;
    const current = row?.querySelector<HTMLElement>('[aria-current]');
    if (!row || !current) return;
    row.scrollLeft = current.offsetLeft - (row.clientWidth - current.clientWidth) / 2;
  }, [tab.value, language.value]);
  return (
    <nav ref={nav} aria-label={t('tabs')}>
      {TABS.filter((name) => name !== 'try').map((name) => (
        <button
          key={name}
          type="button"
          aria-current={
            name === (tab.value === 'try' ? 'exercises' : tab.value) ? 'page' : undefined
          }
          onClick={() => updateView({ tab: name })}
        >
          {t(`tab.${name}`)}
        </button>
      ))}
    </nav>
  );
}

function present(): void {
  const { chapter, step } = view.peek();
  updateView({ present: true, step: chapter === 'run' ? (step ?? 0) : step });
  // Where full screen is refused, as in a frame, the window will do.
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

export function Header({ children }: { children: ComponentChildren }): JSX.Element {
  const sharing = useSignal(false);
  return (
    <header class="header">
      <Logo />
      <Tabs />
      <div class="actions">
        {children}
        <OpenButton />
        {tab.value === 'steps' && (
          <Button icon="screen" testId="present" label={t('present')} onClick={present} />
        )}
        <Button icon="share" onClick={() => (sharing.value = true)}>
          {t('share')}
        </Button>
        {LANGUAGES.filter((code) => code !== language.value).map((code, place) => (
          <button
            // By place, so that the focus stays on the button that was pressed.
            key={place}
            type="button"
            class="button quiet icon-only"
            lang={code}
            aria-label={LANGUAGE_NAMES[code]}
            onClick={() => updateView({ lang: code })}
          >
            {code.toUpperCase()}
          </button>
        ))}
        <Button
          kind="quiet"
          icon="theme"
          label={t(theme.value === 'dark' ? 'theme.light' : 'theme.dark')}
          onClick={() => updateView({ theme: theme.value === 'dark' ? 'light' : 'dark' })}
        />
      </div>
      <FilePanel />
      {sharing.value && (
        <Dialog title={t('share')} onClose={() => (sharing.value = false)}>
          <SharePanel />
        </Dialog>
      )}
    </header>
  );
}
