import { expect, test } from 'vitest';
import { legendOf, paintLegend } from '../../../../web/page/picture/draw/legend.ts';
import { PALETTES } from '../../../../web/page/picture/draw/palette.ts';
import { place } from '../../../../web/page/picture/draw/placement.ts';
import { fitScene, paintFitted } from '../../../../web/page/picture/draw/scene.ts';
import { arrange, isAvailable } from '../../../../web/page/picture/layout/arrange.ts';
import { sceneAt } from '../../../../web/page/picture/story/scene.ts';
import { LAYOUTS } from '../../../../web/page/picture/story/telling.ts';
import { stories, storyOf } from '../stories.ts';

test('every frame paints finite shapes in every layout, with every city in view', () => {
  const size = { width: 800, height: 500 };
  let numbers = 0;
  const check = (...args) => {
    const values = args.flat(2).filter((value) => typeof value === 'number');
    numbers += values.length;
    if (!values.every(Number.isFinite)) throw new Error(`not finite: ${values}`);
  };
  const painter = { lines: check, curves: check, circles: check, polygons: check, text: check };
  for (const story of stories.filter((_, index) => index % 5 === 0)) {
    for (const name of LAYOUTS.filter((layout) => isAvailable(layout, story.instance))) {
      for (const frame of story.frames.keys()) {
        const scene = sceneAt(story, frame);
        const layout = arrange(story, scene.epoch, name, Infinity);
        const placement = paintFitted(painter, PALETTES.dark, scene, layout, size, {
          top: 0,
          bottom: 30,
        });
        paintLegend(painter, PALETTES.dark, legendOf(scene, placement), size.width, 485);
        expect(placement.xy.every((at, i) => at > 0 && at < (i % 2 ? 470 : 800))).toBe(true);
      }
    }
  }
  expect(numbers).toBeGreaterThan(100_000);
});

test('the legend of a matrix says when its cells are a sample', async () => {
  for (const [n, item] of [
    [40, 'cell'],
    [300, 'someCells'],
  ]) {
    const story = await storyOf(`v=1&family=coin&n=${n}`);
    const scene = sceneAt(story, 0);
    const layout = arrange(story, scene.epoch, 'matrix', Infinity);
    const size = { width: 800, height: 600 };
    const camera = fitScene(scene, layout, size, { top: 0, bottom: 0 });
    expect(legendOf(scene, place(layout, story.report.edges, camera, size))).toEqual([item]);
  }
});
