// The catalogue of the language in use. Only that one is loaded: the build has already filled any gap
// in it with English (see scripts/bundle/catalogues.ts).
import type english from './catalogues/en.json';
import type { Language } from './languages.ts';

/** The name of one of the page's texts. */
export type Key = keyof typeof english.page;

interface Catalogue {
  /**
   * In ICU's syntax, `{name}` stands for a value, and `{n, plural, one {city} other {cities}}` for
   * the words that agree with a number. Backquotes enclose a formula.
   */
  page: Record<Key, string>;
  /** The engine's messages, by their English patterns. */
  engine: Record<string, string>;
}

const loaded = new Map<Language, Catalogue>();
let read = (): Language => 'en';

export async function loadLanguage(language: Language): Promise<void> {
  loaded.set(language, (await import(`./catalogues/${language}.json`)).default);
}

/**
 * `source` must give a language that is loaded. On the page it reads a signal, so whatever shows a
 * text follows a change of language.
 */
export function takeLanguageFrom(source: () => Language): void {
  read = source;
}

export function currentLanguage(): Language {
  return read();
}

export function catalogue(): Catalogue {
  return loaded.get(read()) as Catalogue;
}

/** In the order of the English catalogue. */
export function keysLike(pattern: RegExp): Key[] {
  return Object.keys(catalogue().page).filter((key) => pattern.test(key)) as Key[];
}
