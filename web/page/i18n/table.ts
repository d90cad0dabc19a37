/**
 * One text in both languages. `{name}` stands for a value, and `{name|city|cities}` for the word
 * that agrees with the number `name`. Backquotes enclose a formula.
 */
export interface Entry {
  en: string;
  fr: string;
}

export type Part = Record<string, Entry>;

/** French patterns by English pattern, for the messages that the engine makes. */
export type Patterns = Record<string, string>;
