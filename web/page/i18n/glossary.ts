// The terms of the trade. Each has three texts: term.ID.name, term.ID.meaning, and term.ID.match, a
// regular expression with no group of its own, which finds it in a sentence.
import { catalogue, currentLanguage, type Key, keysLike } from './catalogue.ts';
import type { Language } from './languages.ts';

export interface Term {
  name: Key;
  meaning: Key;
}

interface Glossary {
  terms: Term[];
  /** Its group i + 1 matches term i. Of two terms that start at one place, the earlier wins. */
  finder: RegExp;
}

const glossaries = new Map<Language, Glossary>();

function compile(): Glossary {
  const keys = keysLike(/^term\..*\.match$/);
  const groups = keys.map((key) => `(${catalogue().page[key]})`).join('|');
  return {
    terms: keys.map((key) => ({
      name: key.replace(/match$/, 'name') as Key,
      meaning: key.replace(/match$/, 'meaning') as Key,
    })),
    finder: new RegExp(`(?<![\\p{L}\\d-])(?:${groups})(?![\\p{L}-])`, 'giu'),
  };
}

export function glossary(): Glossary {
  const known = glossaries.get(currentLanguage()) ?? compile();
  glossaries.set(currentLanguage(), known);
  return known;
}
