// The browser's preferences, which hold wherever the view does not choose.
import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import { loadLanguage, takeLanguageFrom } from '../i18n/catalogue.ts';
import { LANGUAGES, type Language, preferredLanguage } from '../i18n/languages.ts';
import type { Theme } from '../picture/draw/palette.ts';
import { showError } from './messages.ts';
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

const browserLanguage = preferredLanguage(globalThis.navigator?.languages ?? [], LANGUAGES);

export const theme = computed<Theme>(
  () => view.value.theme ?? (prefersDark.value ? 'dark' : 'light'),
);

const wantedLanguage = computed<Language>(() => view.value.lang ?? browserLanguage);
const shownLanguage = signal<Language>('en');

/** It changes only once the catalogue that the view asks for has come. */
export const language: ReadonlySignal<Language> = shownLanguage;
takeLanguageFrom(() => language.value);

async function showLanguage(wanted: Language): Promise<void> {
  await loadLanguage(wanted);
  shownLanguage.value = wanted;
}

/** No text can be had until this has settled. */
export async function startLanguage(): Promise<void> {
  let shown = showLanguage(wantedLanguage.peek());
  await shown;
  effect(() => {
    const wanted = wantedLanguage.value;
    // One after another, so that the last to be asked for is the one that stays.
    shown = shown.then(() => showLanguage(wanted)).catch(showError);
  });
}
