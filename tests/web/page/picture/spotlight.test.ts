import { expect, test } from 'vitest';
import { PALETTES } from '../../../../web/page/picture/draw/palette.ts';
import { place } from '../../../../web/page/picture/draw/placement.ts';
import { fitScene } from '../../../../web/page/picture/draw/scene.ts';
import { spotlightOf } from '../../../../web/page/picture/draw/spotlight.ts';
import { cropped } from '../../../../web/page/picture/export/cropped.ts';
import { pictureOf } from '../../../../web/page/picture/export/picture.ts';
import { toSvg } from '../../../../web/page/picture/export/svg.ts';
import { toTikz } from '../../../../web/page/picture/export/tikz.ts';
import { arrange, layoutFor } from '../../../../web/page/picture/layout/arrange.ts';
import { sceneOf } from '../../../../web/page/picture/replay/chapter.ts';
import { runOf } from '../runs.ts';

const PHONE = { width: 340, height: 260 };
const INSET = { top: 0, bottom: 0 };
const LOOK = { theme: 'light', layout: null, moved: [] };
const VEIL = `fill="${PALETTES.light.paper}" fill-opacity`;

/** For each slide, how much closer than the whole picture the view is. */
function closeness(chapter, isOnScreen = false) {
  return chapter.slides.map((_, slide) => {
    const scene = sceneOf(chapter, slide);
    const layout = arrange(chapter.replay, scene.namedCover, layoutFor(chapter, null), Infinity);
    const camera = fitScene(scene, layout, PHONE, INSET, scene, isOnScreen);
    const { xy } = place(layout, 0, camera, PHONE);
    for (const city of [...scene.action, ...scene.marked]) {
      const [x, y] = xy.subarray(2 * city);
      expect(x > 0 && x < PHONE.width && y > 0 && y < PHONE.height).toBe(true);
    }
    return camera.scale / fitScene(scene, layout, PHONE, INSET, null).scale;
  });
}

test.each(['match', 'patch', 'nearest', 'greedy', '2-opt', '3-opt'])(
  'the view closes in on steps of %s in a large picture, and keeps them in sight',
  async (algorithm) => {
    const all = closeness(await runOf(`family=disk&n=100&degree=5&algorithm=${algorithm}`));
    expect(Math.max(...all)).toBeGreaterThan(1.5);
    expect([all[0], all.at(-1)]).toEqual([1, 1]);
  },
);

test('a small picture never fades, and closes in only on a screen that cramps it', async () => {
  const chapter = await runOf('family=disk&n=60&degree=5');
  expect(new Set(closeness(chapter))).toEqual(new Set([1]));
  expect(Math.max(...closeness(chapter, true))).toBeGreaterThan(1.5);
  expect(new Set(closeness(await runOf('family=cycles&n=9&seed=1'), true))).toEqual(new Set([1]));
  expect(chapter.slides.some((_, slide) => spotlightOf(sceneOf(chapter, slide)))).toBe(false);
});

test('of a large tree and its pairs, only the pairs stand out, round a circle', async () => {
  const chapter = await runOf('family=random&n=200&algorithm=christofides');
  const { lit } = spotlightOf(sceneOf(chapter, 4));
  const pairs = new Set(chapter.replay.stepOf('pairing').shown.map((pair) => `${pair.toSorted()}`));
  const ends = [...lit.ones, ...lit.twos];
  const edges = ends.flatMap((u, i) => (i % 2 ? [] : `${[u, ends[i + 1]].sort()}`));
  expect(new Set(edges)).toEqual(pairs);
  expect(layoutFor(chapter, null)).toBe('circle');
  expect(toSvg(pictureOf(chapter, 4, LOOK))).toContain(VEIL);
  expect(toSvg(pictureOf(chapter, 2, LOOK))).not.toContain(VEIL);
});

test('an exported close-up stays within the lengths that TeX can hold', async () => {
  const chapter = await runOf('family=random&n=2000&algorithm=nearest');
  const code = toTikz(pictureOf(chapter, 20, LOOK)).replace(/^%.*|tsp\w+|\{HTML\}.*/gm, '');
  expect(code.match(/\d+(\.\d+)?/g).filter((number) => number > 8000)).toEqual([]);
});

test('cropping keeps the part of a long line that crosses the frame', () => {
  let kept = [];
  const painter = cropped({ lines: (numbers) => (kept = numbers) }, PHONE);
  painter.lines([-32_000, 9, 32_000, 9, 900, 900, 990, 990], {});
  expect(kept).toEqual([-4000, 9, 0, 9, 0, 9, 4000, 9]);
});
