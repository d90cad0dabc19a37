// Slides as a Beamer document: the cities, the pseudocode, a key, then a frame to each slide.
// Each part of a frame has a fixed place, so the picture keeps its size and nothing is scaled down.
import { t } from '../../i18n/index.ts';
import { type LegendItem, labelOf, paintSwatch, SWATCH } from '../draw/legend.ts';
import type { Painter, Size } from '../draw/painter.ts';
import { PALETTES, type Palette } from '../draw/palette.ts';
import type { Formula } from '../replay/formula.ts';
import { short } from './numbers.ts';
import type { ScenePicture } from './picture.ts';
import type { Printed, PrintedSlide } from './print.ts';
import { mathOf, sentenceOf } from './tex-math.ts';
import { escapeTex } from './tex-text.ts';
import { type TikzScale, toInlineTikz, toTikz } from './tikz.ts';

/** TeX's points are a little smaller than a PDF's, in which this is 9.07. */
const LEAST_POINTS = 9.1;
const POINTS_PER_PIXEL = 0.78;
const SCALE: TikzScale = { points: POINTS_PER_PIXEL, leastFont: LEAST_POINTS / POINTS_PER_PIXEL };

/** In points, of a frame of 455 by 256. The picture's width leaves room for a second drawing. */
const FRAME = { margin: 8, body: 223, picture: 307, words: 126, legend: 24, formula: 26 };
/** A longer sentence is set in the least size. */
const MAX_LARGE_LETTERS = 260;
const KEY_ROWS = { legend: 28, counts: 9 };
/** A longer title and caption are set smaller. */
const MAX_LARGE_TITLE = 160;

const hex = (color: string): string => color.slice(1).toUpperCase();

function preambleOf({ paper, ink, muted, one }: Palette): string {
  const colors = Object.entries({ paper, ink, muted, accent: one });
  return String.raw`\documentclass[aspectratio=169]{beamer}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}\fi
\usepackage{tikz}
${colors.map(([name, color]) => `\\definecolor{${name}}{HTML}{${hex(color)}}`).join('\n')}
\setbeamercolor{normal text}{fg=ink,bg=paper}
\setbeamercolor{structure}{fg=accent}
\setbeamersize{text margin left=${FRAME.margin}pt,text margin right=${FRAME.margin}pt}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{}
\setbeamertemplate{frametitle}{\vskip4pt\large\strut\insertframetitle\vskip-3pt}
% No letter is smaller than this, even in a fraction.
\newcommand\leastsize{\fontsize{${LEAST_POINTS}}{11}\selectfont}
\DeclareMathSizes{${LEAST_POINTS}}{${LEAST_POINTS}}{${LEAST_POINTS}}{${LEAST_POINTS}}
\DeclareMathSizes{10}{10}{${LEAST_POINTS}}{${LEAST_POINTS}}
% \area{width}{height}{content}
\newcommand\area[3]{\vbox to#2{\hsize=#1\linewidth=#1\leastsize\raggedright#3\par\vfil}}
% The first form of a formula if it fits on one line, or else the second.
\newsavebox\formulabox
\newcommand\formula[2]{\vfil\centering\sbox\formulabox{\small#1}%
  \ifdim\wd\formulabox>\linewidth#2\else\usebox\formulabox\fi}`;
}

function frame(heading: string, ...lines: string[]): string {
  return [`\\begin{frame}[t]{${escapeTex(heading)}}`, ...lines, '\\end{frame}\n'].join('\n');
}

function area(width: string, height: number, content: string): string {
  return `\\area{${width}}{${short(height)}pt}{${content}}`;
}

/** An area as wide as the frame, right under the last. */
function below(height: number, content: string): string {
  return `\\nointerlineskip${area('\\textwidth', height, content)}`;
}

function entryOf(palette: Palette, item: LegendItem): string {
  const paint = (painter: Painter): void =>
    paintSwatch(painter, palette, item, 0, SWATCH.height / 2);
  const swatch = toInlineTikz({ ...SWATCH, description: '', paint }, { ...SCALE, points: 0.62 });
  return `${swatch}~${sentenceOf(labelOf(item))}`;
}

function formulaOf({ symbols, numbers }: Formula): string {
  const lines = numbers ? [symbols, numbers] : [symbols];
  const stacked = lines.map((line) => mathOf(line, true)).join('\\qquad');
  return `\\formula{${stacked}}{${lines.map((line) => mathOf(line)).join('\\par')}}`;
}

function slideFrame(palette: Palette, slide: PrintedSlide, picture: ScenePicture): string {
  const { heading, text, formula } = slide;
  const height = picture.height * POINTS_PER_PIXEL;
  const size = text.length <= MAX_LARGE_LETTERS ? '\\small ' : '';
  const legend = picture.legend().map((item) => `\\mbox{${entryOf(palette, item)}}`);
  return frame(
    heading,
    '\\vbox{\\hbox to\\textwidth{%',
    `${toTikz(picture, SCALE)}\\hfil`,
    `${area(`${FRAME.words}pt`, height, `\\vfil${size} ${sentenceOf(text)}`)}}`,
    below(FRAME.legend, `\\vskip1pt\\leavevmode\\color{muted}${legend.join('\\quad\n')}`),
    `${formula ? below(FRAME.formula, formulaOf(formula)) : ''}}`,
  );
}

function pseudocodeFrame({ algorithm, pseudocode }: Printed): string {
  return frame(
    algorithm,
    '\\small\\medskip\\begin{enumerate}',
    ...pseudocode.map((line) => `\\item{}${sentenceOf(line)}`),
    '\\end{enumerate}',
  );
}

/** As few frames as hold the rows, filled evenly. */
function keyFrames(heading: string, rows: string[], most: number, columns: number): string[] {
  const frames = Math.ceil(rows.length / most);
  const part = (all: string[], index: number, count: number): string[] =>
    all.slice(...[index, index + 1].map((end) => Math.ceil((end * all.length) / count)));
  return Array.from({ length: frames }, (_, page) => {
    const parts = Array.from({ length: columns }, (_, column) => {
      const own = part(part(rows, page, frames), column, columns).join('\\par\n');
      return `\\begin{minipage}[t]{${short(0.96 / columns)}\\textwidth}\\raggedright\\parskip=2.5pt\n${own}\\end{minipage}`;
    });
    return frame(heading, '\\small\\medskip', parts.join('\\hfill\n'));
  });
}

function keyOf(palette: Palette, pictures: ScenePicture[], { counts }: Printed): string[] {
  const legend = pictures.flatMap((picture) => picture.legend());
  const drawn = legend.map((item) => `\\hangindent=20pt ${entryOf(palette, item)}`);
  const letters = counts.map(
    ({ symbol, value, meaning }) =>
      `\\hangindent=54pt\\makebox[54pt][l]{${mathOf(`${symbol} = ${value}`)}}${sentenceOf(t(meaning))}`,
  );
  return [
    ...keyFrames(t('slides.key'), [...new Set(drawn)], KEY_ROWS.legend, 2),
    ...keyFrames(t('slides.letters'), [...new Set(letters)], KEY_ROWS.counts, 1),
  ];
}

export function toBeamer(printed: Printed): string {
  const { title, caption, theme, cities, slides } = printed;
  const palette = PALETTES[theme];
  const strip = slides.some(({ formula }) => formula) ? FRAME.formula : 0;
  const size: Size = {
    width: Math.floor(FRAME.picture / POINTS_PER_PIXEL),
    height: Math.floor((FRAME.body - FRAME.legend - strip) / POINTS_PER_PIXEL),
  };
  const shown = [...new Set([cities, ...slides])];
  const pictures = shown.map((slide) => slide.picture(size, false));
  const [opening, ...steps] = shown.map((slide, i) => slideFrame(palette, slide, pictures[i]));
  const isWordy = title.length + caption.length > MAX_LARGE_TITLE;
  return [
    preambleOf(palette),
    ...(isWordy ? ['\\setbeamerfont{title}{size=\\normalsize}'] : []),
    `\\setbeamerfont{subtitle}{size=\\${isWordy ? 'small' : 'normalsize'}}`,
    `\\title{${escapeTex(title)}}`,
    `\\subtitle{${escapeTex(caption)}}`,
    '\\author{}\\date{}',
    '\\begin{document}',
    '\\begin{frame}\\titlepage\\end{frame}\n',
    opening,
    pseudocodeFrame(printed),
    ...keyOf(palette, pictures, printed),
    ...steps,
    '\\end{document}\n',
  ].join('\n');
}
