// What the plots share. Each is one SVG with its legend and its colours inside, so that it stands
// alone as a file.
import * as Plot from '@observablehq/plot';
import { APPROXIMATIONS } from '../../../../engine/model/algorithms.ts';
import type { Approximation } from '../../../../engine/model/types.ts';
import { nameOf, t } from '../../../i18n/index.ts';
import { theme } from '../../../state/appearance.ts';
import { sweptValue } from '../format.ts';
import { openRun } from '../RunLink.tsx';
import type { Study } from '../session.ts';

export interface Frame {
  title: string;
  width: number;
  /** On the page, where it can be pointed at; otherwise for a file. */
  live: boolean;
}

export type Chart = (study: Study, frame: Frame) => Element;
export type Series = Approximation | 'exact';

/** What a point tells, and opens. */
export interface Pointable {
  tip: string;
  link: string;
}

/** By place among the approximations. */
const SYMBOLS = ['circle', 'square', 'triangle', 'cross', 'star', 'wye'] as const;
const COLOURS = {
  light: [
    '#b8440a',
    '#1f56b3',
    '#00795f',
    '#8a6d00',
    '#8a35a8',
    '#c2185b',
    '#00738c',
    '#5d7a12',
    '#7a4b2a',
    '#4b3fc4',
    '#1d2433',
  ],
  dark: [
    '#ffa066',
    '#8ab4ff',
    '#5ad6b0',
    '#e3c451',
    '#dfa0f5',
    '#ff8fb8',
    '#62d0ea',
    '#b3d465',
    '#d0a583',
    '#aaa2ff',
    '#e9ebf0',
  ],
};
const NEUTRALS = {
  light: { exact: '#5a6070', surface: '#fffdf9', text: '#1d2433' },
  dark: { exact: '#a3abbb', surface: '#191e29', text: '#e9ebf0' },
};

const SVG = 'http://www.w3.org/2000/svg';
const LEGEND = { column: 104, line: 18, margin: 52 };
const TITLE_HEIGHT = 44;
export const TICK_WIDTH = 44;

export function symbolOf(series: Series): Plot.SymbolName {
  return series === 'exact' ? 'diamond' : SYMBOLS[APPROXIMATIONS.indexOf(series) % SYMBOLS.length];
}

export function colourOf(series: Series | 'surface' | 'text'): string {
  const neutrals: Record<string, string> = NEUTRALS[theme.value];
  const colours = COLOURS[theme.value];
  return (
    neutrals[series] ?? colours[APPROXIMATIONS.indexOf(series as Approximation) % colours.length]
  );
}

/** The swept values, evenly spaced in the order given: x is a group's index. */
export function sweptAxis(study: Study, width: number): Plot.ScaleOptions {
  const indices = [...study.plan.groups.keys()];
  const every = Math.ceil((indices.length * TICK_WIDTH) / width);
  return {
    type: 'linear',
    domain: [-0.5, indices.length - 0.5],
    ticks: indices.filter((index) => index % every === 0),
    tickFormat: (index: number) => sweptValue(study, index),
    label: nameOf('parameter', study.swept),
  };
}

export function tips<Point extends Pointable>(
  points: Point[],
  frame: Frame,
  position: Plot.TipOptions,
): Plot.Markish {
  const look = { fill: colourOf('surface'), lineWidth: 22, title: 'tip', maxRadius: 24 };
  return frame.live ? Plot.tip(points, Plot.pointer({ ...position, ...look })) : null;
}

function legend(series: Series[], perLine: number, column: number): Plot.Markish[] {
  const lines = Math.ceil(series.length / perLine);
  return series.flatMap((name, index) => {
    const dx = (index % perLine) * column - LEGEND.margin + 12;
    const dy = (Math.floor(index / perLine) - lines) * LEGEND.line - 4;
    const place = { frameAnchor: 'top-left', dy } as const;
    return [
      Plot.dot([0], { ...place, dx, r: 4, symbol: symbolOf(name), fill: colourOf(name) }),
      Plot.text([t(`algorithm.${name}`)], { ...place, dx: dx + 10, lineAnchor: 'middle' }),
    ];
  });
}

function element(name: string, attributes: Record<string, string>, text = ''): Element {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.textContent = text;
  return made;
}

function heading(title: string, { rows }: Study): string {
  const unproved = rows.filter((row) => !row.optimal).length;
  const parts = [title, t('plot.instances', { count: rows.length })];
  return [...parts, ...(unproved > 0 ? [t('plot.unproved', { unproved })] : [])].join(' · ');
}

function sharedKeys({ plan, swept }: Study): string {
  const keys = Object.entries(plan.groups[0].keys);
  const shared = keys.filter(([key]) => !['v', swept, plan.seedKey].includes(key));
  return shared.map((pair) => pair.join('=')).join(' ');
}

export function draw(
  study: Study,
  frame: Frame,
  series: Series[],
  options: Plot.PlotOptions,
): Element {
  const column = Math.max(
    LEGEND.column,
    ...series.map((name) => 24 + 7 * t(`algorithm.${name}`).length),
  );
  const perLine = Math.max(1, Math.floor(frame.width / column));
  const head =
    14 + Math.ceil(series.length / perLine) * LEGEND.line + (frame.live ? 0 : TITLE_HEIGHT);
  const plot = Plot.plot({
    width: frame.width,
    marginLeft: LEGEND.margin,
    marginBottom: 40,
    ...options,
    marginTop: head,
    height: (options.height ?? 0) + head,
    x: { labelAnchor: 'center', labelArrow: 'none', labelOffset: 34, ...options.x },
    marks: [...legend(series, perLine, column), ...(options.marks ?? [])],
  });
  // A strict CSP refuses Plot's style sheet, and nothing here needs it.
  plot.querySelector('style')?.remove();
  for (const part of plot.querySelectorAll('[aria-label]')) part.removeAttribute('aria-label');
  plot.setAttribute('role', 'img');
  plot.setAttribute('aria-label', heading(frame.title, study));
  plot.setAttribute('font-size', '12');
  plot.setAttribute('color', colourOf('text'));
  if (frame.live) {
    const pointed = (): Pointable | null => plot.value ?? null;
    let armed: Pointable | null = null;
    plot.addEventListener('input', () => plot.classList.toggle('pointing', pointed() !== null));
    // Plot clears what is pointed at on a second press, before the click arrives.
    plot.addEventListener('pointerdown', () => (armed = pointed()), { capture: true });
    plot.addEventListener('click', () => {
      const point = armed ?? pointed();
      if (point) openRun(point.link);
    });
  } else {
    const left = { x: '8', 'text-anchor': 'start' };
    plot.prepend(
      element('rect', { width: '100%', height: '100%', fill: colourOf('surface') }),
      element(
        'text',
        { ...left, y: '20', 'font-size': '14', 'font-weight': '600' },
        heading(frame.title, study),
      ),
      element('text', { ...left, y: '38' }, sharedKeys(study)),
    );
  }
  return plot;
}
