// Slides as one page to print, with no script.

import { currentLanguage } from '../../i18n/catalogue.ts';
import { plainText } from '../../i18n/index.ts';
import type { PrintedSlide } from './print.ts';
import { escapeMarkup, toSvg } from './svg.ts';

const STYLE = `
body { max-width: 60rem; margin: 2rem auto; padding: 0 1rem; color: #1d2433; font: 11pt/1.4 Georgia, serif; }
section { display: grid; grid-template-columns: 3fr 2fr; gap: 1.5rem; align-items: center; padding: 0.6rem 0; border-top: 1px solid #ccc; break-inside: avoid; }
svg { width: 100%; height: auto; }
h2 { margin: 0; font-size: 1.1em; }
.formula { font-style: italic; }
@page { margin: 15mm; }
@media print { body { margin: 0; padding: 0; } }
`;

export function paragraph(text: string | undefined, attributes = ''): string {
  return text ? `<p${attributes}>${escapeMarkup(plainText(text))}</p>` : '';
}

function sectionOf({ heading, text, formula, picture }: PrintedSlide): string {
  const lines = [formula?.symbols, formula?.numbers].map((line) =>
    paragraph(line, ' class="formula"'),
  );
  return `<section>\n${toSvg(picture)}<div><h2>${escapeMarkup(heading)}</h2>${paragraph(text)}${lines.join('')}</div>\n</section>`;
}

/** `body` is markup, and `style` adds to the handout's. */
export function printablePage(title: string, body: string[], style = ''): string {
  return [
    '<!doctype html>',
    `<html lang="${currentLanguage()}">`,
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    `<title>${escapeMarkup(title)}</title>`,
    `<style>${STYLE}${style}</style>`,
    '<main>',
    ...body,
    '</main>\n</html>\n',
  ].join('\n');
}

export function toHandout(title: string, caption: string, slides: PrintedSlide[]): string {
  const head = `<h1>${escapeMarkup(title)}</h1>${paragraph(caption)}`;
  return printablePage(title, [head, ...slides.map(sectionOf)]);
}
