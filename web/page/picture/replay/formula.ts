// Formulas are written as plain text, such as "tour ≤ 11/9 · (n + t)", and typeset from their tokens.
import type { Key } from '../../i18n/catalogue.ts';
import type { Mark } from './marks.ts';

/** One line of a proof, in symbols and in the run's numbers. */
export interface Formula {
  symbols: string;
  numbers?: string;
}

/** What a letter of the formulas stands for, and the things that it counts. */
export interface Count {
  symbol: string;
  value: number;
  meaning: Key;
  marks: Mark[];
}

export type Token = { text: string; isSpaced: boolean } & (
  | { kind: 'fraction'; above: string; below: string }
  | { kind: 'number' | 'word' | 'letter' | 'sign' }
);

const TOKEN = /\s*(?:(\d+)\/(\d+)|(\d+(?:[.,\u202f]\d+)*)|(\p{L}{2,}(?: \p{L}{2,})*)|(\p{L})|\S)/gu;

export function tokensOf(formula: string): Token[] {
  return Array.from(formula.matchAll(TOKEN), ([all, above, below, number, word, letter]) => {
    const token = { text: all.trimStart(), isSpaced: all.startsWith(' ') };
    if (above) return { ...token, kind: 'fraction', above, below };
    return { ...token, kind: number ? 'number' : word ? 'word' : letter ? 'letter' : 'sign' };
  });
}
