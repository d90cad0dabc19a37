// The end of a search's tree: the path so far, and at each depth the cities that it has given up on.

import { t } from '../../i18n/index.ts';
import { shortName } from '../replay/graph.ts';
import type { Scene } from '../replay/scene.ts';
import { type Aside, type Easel, paintCrosses, paintNode } from './pens.ts';

const MAX_TRIED = 4;

export function paintTree(easel: Easel, scene: Scene, aside: Aside, magnify: number): void {
  const { painter, palette, pens } = easel;
  const { instance, graph } = scene.replay;
  const { upright } = aside;
  const [radius, pitch, heading] = [
    9.5 * magnify,
    32 * magnify,
    upright ? 40 * magnify : 20 * magnify,
  ];
  const [length, breadth] = upright ? [aside.height, aside.width] : [aside.width, aside.height];
  const hidden = Math.max(0, scene.tree.length - Math.floor((length - heading) / pitch));
  const room = Math.min(MAX_TRIED, Math.floor(breadth / (2.5 * radius)) - 1);
  // Rank 0 is the path's own city, and higher ranks were tried earlier.
  const at = (depth: number, rank: number): [number, number] => {
    const along = heading + (depth - hidden + 0.2) * pitch;
    const across = breadth - (0.75 + rank) * 2.4 * radius;
    return upright ? [aside.x + across, aside.y + along] : [aside.x + along, aside.y + across];
  };
  const font = { color: palette.muted, size: 12 * magnify, align: 'center' } as const;
  if (upright) painter.text(t('tree'), aside.x + aside.width / 2, aside.y + 13 * magnify, font);
  const levels = [...scene.tree.entries()].slice(hidden);
  const given = (level: number[]): number[] => level.slice(0, -1).toReversed().slice(0, room);
  for (const [depth, level] of levels.filter(([depth]) => depth > 0)) {
    const from = at(depth === hidden ? depth - 0.6 : depth - 1, 0);
    const tried =
      depth === hidden ? [] : given(level).flatMap((_, i) => [...from, ...at(depth, i + 1)]);
    painter.lines(tried, pens.other);
    const distance = graph.distance(scene.tree[depth - 1].at(-1) as number, level.at(-1) as number);
    painter.lines([...from, ...at(depth, 0)], distance === 1 ? pens.one : pens.two);
  }
  for (const [depth, level] of levels) {
    given(level).forEach((city, i) => {
      const more = i + 1 === room && level.length - 1 > room;
      paintNode(
        easel,
        more ? '…' : shortName(instance, city, 4),
        at(depth, i + 1),
        0.85 * radius,
        pens.other,
      );
    });
    const isPruned = depth + 1 === scene.tree.length && scene.pruned >= 0;
    const rim = { color: isPruned ? palette.removed : palette.ink, width: 2 };
    paintNode(easel, shortName(instance, level.at(-1) as number, 4), at(depth, 0), radius, rim);
    if (isPruned) paintCrosses(easel, [at(depth + 0.55, 0)]);
  }
}
