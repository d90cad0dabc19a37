export const LANGUAGES = ['en', 'fr'] as const;
export type Language = (typeof LANGUAGES)[number];

let read = (): Language => 'en';

export function currentLanguage(): Language {
  return read();
}

/** On the page `source` reads a signal, so whatever shows a text follows a change of language. */
export function takeLanguageFrom(source: () => Language): void {
  read = source;
}
