// Slides as a Beamer document, a frame to each.
import { FORMULA_MARK } from '../../i18n/index.ts';
import { tokensOf } from '../replay/formula.ts';
import type { PrintedSlide } from './print.ts';
import { escapeTex } from './tex-text.ts';
import { toTikz } from './tikz.ts';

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

function mathOf(formula: string): string {
  const tokens = tokensOf(formula).map((token) => {
    if (token.kind === 'fraction') return `\\tfrac{${token.above}}{${token.below}}`;
    if (/^[a-z+=<>(),|]$/i.test(token.text)) return token.text;
    return (
      SIGNS[token.text] ??
      `\\text{${token.kind === 'word' && token.isSpaced ? ' ' : ''}${escapeTex(token.text)}}`
    );
  });
  return `$${tokens.join('')}$`;
}

function sentenceOf(text: string): string {
  return text
    .split(FORMULA_MARK)
    .map((part, i) => (i % 2 === 0 ? escapeTex(part) : mathOf(part)))
    .join('');
}

function frameOf({ heading, text, formula, picture }: PrintedSlide): string {
  const lines = [formula?.symbols, formula?.numbers].flatMap((line) =>
    line ? [mathOf(line)] : [],
  );
  return [
    `\\begin{frame}[t]{${escapeTex(heading)}}`,
    `\\centerline{\\resizebox{!}{${formula ? '0.6' : '0.68'}\\textheight}{%`,
    `${toTikz(picture)}}}`,
    `\\smallskip\\footnotesize{${sentenceOf(text)}}`,
    ...(formula ? [`\\par\\smallskip\\centering ${lines.join(' \\qquad\\allowbreak ')}`] : []),
    '\\end{frame}\n',
  ].join('\n');
}

export function toBeamer(title: string, caption: string, slides: PrintedSlide[]): string {
  return [
    '\\documentclass[aspectratio=169]{beamer}',
    '\\usepackage{tikz}',
    '\\setbeamertemplate{navigation symbols}{}',
    `\\title{${escapeTex(title)}}`,
    `\\subtitle{${escapeTex(caption)}}`,
    '\\author{}\\date{}',
    '\\begin{document}',
    '\\begin{frame}\\titlepage\\end{frame}\n',
    ...slides.map(frameOf),
    '\\end{document}\n',
  ].join('\n');
}
