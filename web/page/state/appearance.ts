// The browser's preferences, which hold wherever the view does not choose.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { type Language, takeLanguageFrom } from '../i18n/language.ts';
import type { Theme } from '../picture/draw/palette.ts';
import { view } from './view.ts';

function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = globalThis.matchMedia?.(query);
  const matches = signal(media?.matches ?? false);
  media?.addEventListener('change', () => {
    matches.value = media.matches;
  });
  return matches;
}

const prefersDark = mediaSignal('(prefers-color-scheme: dark)');
export const reducedMotion = mediaSignal('(prefers-reduced-motion: reduce)');

const browserLanguage: Language = globalThis.navigator?.languages
  ?.find((tag) => /^(en|fr)\b/i.test(tag))
  ?.match(/^fr/i)
  ? 'fr'
  : 'en';

export const theme = computed<Theme>(
  () => view.value.theme ?? (prefersDark.value ? 'dark' : 'light'),
);
export const language = computed<Language>(() => view.value.lang ?? browserLanguage);
takeLanguageFrom(() => language.value);
