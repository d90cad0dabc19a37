// Why 3-opt is within 11/8 and 3-Opt++ within 4/3, by counters. The ratios are Zhong's.

import type { Edge } from '../../../../engine/model/trace.ts';
import { t } from '../../../i18n/index.ts';
import type { Slide } from '../../replay/chapter.ts';
import type { Count, Formula } from '../../replay/formula.ts';
import { lines, type Mark, tinted } from '../../replay/marks.ts';
import { type Argument, proofBy } from './argument.ts';

interface Counters {
  count: number;
  /** With a heavy one at 5, a plain one at 4, and 4 for each path that has an edge. */
  worth: number;
  slides: Slide[];
  counts: Count[];
  holders(): Mark[];
}

function countersOf(argument: Argument): Counters {
  const { overlay, green, jumps, n, j } = argument;
  const twosAt = new Uint8Array(n);
  for (const city of jumps.flat()) twosAt[city]++;
  const sent = green
    .filter((edge) => argument.isOne(edge))
    .flatMap(([u, v]): Edge[] => [
      [u, v],
      [v, u],
    ]);
  const [plain, heavy] = [1, 2].map((twos) => sent.filter(([from]) => twosAt[from] === twos));
  const count = plain.length + 2 * heavy.length;
  const pathsWithEdges = twosAt.filter((twos) => twos === 1).length / 2;
  const heavyCities = new Set(heavy.map(([, to]) => to));
  const holders = (): Mark[] => [
    tinted('link', [...heavyCities], t('classicProof.heavyCity')),
    tinted(
      'charged',
      plain.map(([, to]) => to).filter((city) => !heavyCities.has(city)),
      t('classicProof.plainCity'),
    ),
  ];
  const arrows = (): Mark[] => [
    { kind: 'arrows', tone: 'best', pairs: plain.flat(), label: t('classicProof.plain') },
    { kind: 'arrows', tone: 'link', pairs: heavy.flat(), label: t('classicProof.heavy') },
  ];
  const c: Count = {
    symbol: 'c',
    value: count,
    meaning: 'classicProof.countC',
    marks: [lines('link', 'glow', [...plain, ...heavy].flat())],
  };
  const slides = [
    argument.oursSlide(),
    argument.slide(
      'classicProof.sendTitle',
      'classicProof.send',
      () => ({ symbols: '4 j − 4 t ≤ c', numbers: `4 · ${j} − 4 · ${overlay.t} ≤ ${count}` }),
      arrows,
    ),
    argument.slide('classicProof.rulesTitle', 'classicProof.rules', undefined, holders),
  ];
  return {
    count,
    worth: 10 * heavy.length + 4 * plain.length + 4 * pathsWithEdges,
    slides,
    counts: [c],
    holders,
  };
}

export const threeOptProof = proofBy((argument) => {
  const { count, worth, slides, counts, holders } = countersOf(argument);
  const formula = (): Formula => ({
    symbols: `5 c ≤ ${t('classicProof.worth')} ≤ 12 h`,
    numbers: `5 · ${count} ≤ ${worth} ≤ 12 · ${argument.h}`,
  });
  return {
    counts,
    slides: [
      ...slides,
      argument.slide('classicProof.priceTitle', 'classicProof.price', formula, holders),
      argument.solvedSlide('3/8', '5/8'),
    ],
  };
});

export const threeOptPlusProof = proofBy((argument) => {
  const { count, slides, counts, holders } = countersOf(argument);
  const formula = (): Formula => ({ symbols: 'c ≤ 2 h', numbers: `${count} ≤ 2 · ${argument.h}` });
  return {
    counts,
    slides: [
      ...slides,
      argument.slide('classicProof.plusTitle', 'classicProof.plus', formula, holders),
      argument.solvedSlide('1/3', '2/3'),
    ],
  };
});
