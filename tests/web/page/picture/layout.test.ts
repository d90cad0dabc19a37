import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { arrange } from '../../../../web/page/picture/layout/arrange.ts';
import { direction } from '../../../../web/page/picture/layout/layout.ts';
import { replayOf, replays } from '../replays.ts';

describe('layouts', () => {
  test('rings never overlap, and each city is on its own', async () => {
    const large = [
      await replayOf('v=1&family=cycles&n=2000'),
      await replayOf('v=1&family=random&n=900'),
    ];
    for (const replay of [...replays, ...large]) {
      for (const namedCover of replay.namedCovers) {
        const { rings, xy } = arrange(replay, namedCover, 'rings', Infinity);
        const clashes = rings.filter((a, i) =>
          rings.slice(0, i).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius + 1),
        );
        expect(clashes).toEqual([]);
        const strays = [...namedCover.cycleOf.entries()].filter(([city, cycle]) => {
          const { x, y, radius } = rings[cycle];
          return !(Math.abs(Math.hypot(xy[2 * city] - x, xy[2 * city + 1] - y) - radius) < 1e-6);
        });
        expect(strays).toEqual([]);
      }
    }
  });

  test('linked rings are much nearer than others', async () => {
    const replay = await replayOf('v=1&family=cycles&n=600&impure=0&links=2');
    const namedCover = replay.namedCovers.at(-1);
    const { rings } = arrange(replay, namedCover, 'rings', Infinity);
    const mean = (couples) =>
      couples.reduce(
        (sum, [a, b]) => sum + Math.hypot(rings[a].x - rings[b].x, rings[a].y - rings[b].y),
        0,
      ) / couples.length;
    const linked = replay.structure.groups.flatMap(({ cycles }) =>
      cycles.slice(1).map((leaf) => [cycles[0], leaf]),
    );
    const any = rings.map((_, ring) => [ring, (31 * ring + 7) % rings.length]);
    expect(mean(linked)).toBeLessThan(mean(any) / 4);
  });

  test('they do not depend on how their work is sliced', async () => {
    const digest = async (name, milliseconds) => {
      const replay = await replayOf('v=1&family=cycles&n=80&impure=0.3');
      let layout = null;
      while (!layout) layout = arrange(replay, replay.namedCovers[0], name, milliseconds);
      return createHash('sha256').update(layout.xy).digest('hex');
    };
    for (const name of ['rings', 'force'])
      expect(await digest(name, 0)).toBe(await digest(name, Infinity));
  });

  test('their own sine and cosine are right', () => {
    for (let turns = -2; turns < 2; turns += 0.013) {
      expect(direction(turns)[0]).toBeCloseTo(Math.cos(2 * Math.PI * turns), 9);
      expect(direction(turns)[1]).toBeCloseTo(Math.sin(2 * Math.PI * turns), 9);
    }
  });
});
