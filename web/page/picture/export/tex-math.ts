// The page's formulas, and sentences that hold some, as LaTeX.
import { FORMULA_MARK } from '../../i18n/index.ts';
import { tokensOf } from '../replay/formula.ts';
import { escapeTex } from './tex-text.ts';

const SIGNS: Record<string, string> = {
  '−': '-',
  '·': '\\cdot ',
  '×': '\\times ',
  '≤': '\\le ',
  '≥': '\\ge ',
  '→': '\\to ',
  '⌈': '\\lceil ',
  '⌉': '\\rceil ',
  '⌊': '\\lfloor ',
  '⌋': '\\rfloor ',
  '…': '\\dots ',
};

/** A fraction that is not stacked keeps to the height of a line of text. */
export function mathOf(formula: string, isStacked = false): string {
  const tokens = tokensOf(formula).map((token, index, all) => {
    if (token.kind === 'fraction') {
      if (isStacked) return `\\dfrac{${token.above}}{${token.below}}`;
      // Bare, 2/9 n could be read as 2/(9n).
      const isFactor = all[index + 1]?.kind === 'letter' || all[index + 1]?.text === '(';
      return isFactor ? `(${token.text})` : token.text;
    }
    if (/^[a-z+=<>(),|]$/i.test(token.text)) return token.text;
    return (
      SIGNS[token.text] ??
      `\\text{${token.kind === 'word' && token.isSpaced ? ' ' : ''}${escapeTex(token.text)}}`
    );
  });
  return `$${tokens.join('')}$`;
}

export function sentenceOf(text: string): string {
  return text
    .split(FORMULA_MARK)
    .map((part, i) => (i % 2 === 0 ? escapeTex(part) : mathOf(part)))
    .join('');
}
