// Slides as one page to print, with no script.

import { currentLanguage } from '../../i18n/catalogue.ts';
import { plainText } from '../../i18n/index.ts';
import { PALETTES, type Theme } from '../draw/palette.ts';
import type { Printed, PrintedSlide } from './print.ts';
import { escapeMarkup, toSvg } from './svg.ts';

/** Smaller than a lone figure, so that its labels print larger. */
const SIZE = { width: 800, height: 460 };

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; font: 11pt/1.4 Georgia, serif; }
section { display: grid; grid-template-columns: 3fr 2fr; gap: 1.5rem; align-items: center; padding: 0.6rem 0; border-top: 1px solid #8886; break-inside: avoid; }
svg { width: 100%; height: auto; }
h2 { margin: 0; font-size: 1.1em; }
.formula { font-style: italic; }
@page { margin: 15mm; }
@media print { body { margin: 0; padding: 0; } }
`;

/** Browsers leave a background off paper unless told, and the pale text would be lost. */
function colorsOf(theme: Theme): string {
  const { ink, paper } = PALETTES[theme];
  const ground = `background: ${paper}; color-scheme: dark; -webkit-print-color-adjust: exact; print-color-adjust: exact;`;
  return theme === 'dark'
    ? `html { color: ${ink}; ${ground} }\n@page { background: ${paper}; }`
    : `html { color: ${ink}; }`;
}

export function paragraph(text: string | undefined, attributes = ''): string {
  return text ? `<p${attributes}>${escapeMarkup(plainText(text))}</p>` : '';
}

function sectionOf({ heading, text, formula, picture }: PrintedSlide): string {
  const lines = [formula?.symbols, formula?.numbers].map((line) =>
    paragraph(line, ' class="formula"'),
  );
  return `<section>\n${toSvg(picture(SIZE, true))}<div><h2>${escapeMarkup(heading)}</h2>${paragraph(text)}${lines.join('')}</div>\n</section>`;
}

/** `body` is markup, and `style` adds to the handout's. */
export function printablePage(title: string, theme: Theme, body: string[], style = ''): string {
  return [
    '<!doctype html>',
    `<html lang="${currentLanguage()}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    `<title>${escapeMarkup(title)}</title>`,
    `<style>${colorsOf(theme)}${STYLE}${style}</style>`,
    '<main>',
    ...body,
    '</main>\n</html>\n',
  ].join('\n');
}

export function toHandout({ title, caption, theme, slides }: Printed): string {
  const head = `<h1>${escapeMarkup(title)}</h1>${paragraph(caption)}`;
  return printablePage(title, theme, [head, ...slides.map(sectionOf)]);
}
