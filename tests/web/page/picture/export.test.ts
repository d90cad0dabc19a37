import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { FORMULA_MARK } from '../../../../web/page/i18n/index.ts';
import { toBeamer } from '../../../../web/page/picture/export/beamer.ts';
import { printChapters } from '../../../../web/page/picture/export/print.ts';
import { toSvg } from '../../../../web/page/picture/export/svg.ts';
import { escapeTex } from '../../../../web/page/picture/export/tex-text.ts';
import { toTikz } from '../../../../web/page/picture/export/tikz.ts';
import { wordsOf } from '../../../../web/page/picture/replay/chapter.ts';
import { runOf } from '../runs.ts';

const HOSTILE = '</text><script>"&\u0001\n}\\input{x}%^^5c';
const BLACK = { color: '#000000' };

const pictureOf = (paint) => ({ width: 90, height: 60, description: HOSTILE, paint });
const NAMED = pictureOf((painter) =>
  painter.text(HOSTILE, 1, 2, { ...BLACK, size: 12, align: 'left' }),
);

test('a name stays text in SVG', () => {
  expect(
    toSvg(NAMED)
      .match(/<\/?\w+/g)
      .join(''),
  ).toBe('<svg<title</title<text</text</svg');
  expect(toSvg(NAMED)).toContain('&lt;/text&gt;&lt;script&gt;&quot;&amp;\ufffd');
});

test('a name stays text in TikZ', () => {
  const code = toTikz(NAMED).replace(/^%.*\n/gm, '');
  expect(code).not.toMatch(/\\input|\^\^|(?<!\\)%./);
  expect(code.match(/(?<!\\)\{/g)).toHaveLength(code.match(/(?<!\\)\}/g).length);
  expect(escapeTex('Orléans_1 ≤ 東')).toBe(
    String.raw`Orl\'{e}ans{\_}1 {$\le$} {\ifdefined\Umathchar 東\else?\fi}`,
  );
});

test('a curve keeps its shape', () => {
  const arch = pictureOf((painter) =>
    painter.curves([0, 0, 30, 60, 90, 0], { ...BLACK, width: 1 }),
  );
  expect(toSvg(arch)).toContain('d="M0 0Q30 60 90 0"');
  expect(toTikz(arch)).toContain('(0,0)..controls(20,40)and(50,40)..(90,0)');
});

test('a long translucent batch is split in TikZ, yet fades as one', () => {
  const circles = Array.from({ length: 3 * 120 }, (_, index) => index);
  const fill = { ...BLACK, opacity: 0.5 };
  const code = toTikz(pictureOf((painter) => painter.circles(circles, { fill })));
  expect(code.match(/circle\(/g)).toHaveLength(120);
  expect(code.match(/\\path/g).length).toBeGreaterThan(1);
  expect(code.match(/opacity=0.5/g)).toHaveLength(1);
});

test('a name opens no formula', async () => {
  const labels = Array.from({ length: 6 }, (_, city) => `x${FORMULA_MARK}${city}`);
  const chapter = await runOf('family=random&n=6&algorithm=nearest', labels);
  expect(wordsOf(chapter, 2).text).toMatch(/x\d/);
  expect(wordsOf(chapter, 2).text).not.toContain(FORMULA_MARK);
  const own = { title: labels[0], caption: labels[1] };
  const look = { theme: 'light', layout: null, moved: [] };
  expect(await printChapters(toBeamer, [chapter], 'run', look, own)).not.toMatch(/x\$/);
});

test('pdfLaTeX has a command for every character of the texts, and for common signs', async () => {
  const texts = await readFile('web/page/i18n/catalogues/fr.json', 'utf8');
  expect(escapeTex(`${texts.replaceAll('⌘', '')}°€£§©½ąșðΩ`)).not.toContain('Umathchar');
  expect(escapeTex('«')).toContain('guillemotleft');
});
