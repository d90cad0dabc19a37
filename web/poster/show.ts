import type { preferredLanguage } from '../page/i18n/languages.ts';

/**
 * Puts the poster on the page, but only if the address asks for the first screen. The build copies
 * this function's text into a script of its own, so it may use nothing outside itself.
 */
export function showPoster(languages: string[], prefer: typeof preferredLanguage): void {
  if (!/^#?((lang|theme)=[\w-]+(&|$))*$/.test(location.hash)) return;
  const keys = new Map(new URLSearchParams(location.hash.slice(1)));
  const language =
    languages.find((code) => code === keys.get('lang')) ?? prefer(navigator.languages, languages);
  const theme =
    ['light', 'dark'].find((name) => name === keys.get('theme')) ??
    (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  const copyOf = (name: string): Node =>
    (document.getElementById(`poster-${name}`) as HTMLTemplateElement).content.cloneNode(true);
  document.documentElement.lang = language;
  document.documentElement.dataset.theme = theme;
  document.getElementById('app')?.append(copyOf(language));
  document.querySelector('.poster .stage-picture')?.append(copyOf(theme));
  addEventListener('hashchange', () => document.querySelector('.poster')?.remove());
}
