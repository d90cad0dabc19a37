import { expect, test } from 'vitest';
import { legendOf, paintLegend } from '../../../../web/page/picture/draw/legend.ts';
import { PALETTES } from '../../../../web/page/picture/draw/palette.ts';
import { place } from '../../../../web/page/picture/draw/placement.ts';
import { fitScene, paintFitted } from '../../../../web/page/picture/draw/scene.ts';
import { arrange, isAvailable } from '../../../../web/page/picture/layout/arrange.ts';
import { sceneOf } from '../../../../web/page/picture/replay/chapter.ts';
import { LAYOUTS } from '../../../../web/page/picture/replay/layouts.ts';
import { emptyScene } from '../../../../web/page/picture/replay/scene.ts';
import { replayOf, runs } from '../replays.ts';

test('every slide paints finite shapes in every layout, with every city in view', () => {
  const size = { width: 800, height: 500 };
  let numbers = 0;
  const check = (...args) => {
    const values = args.flat(2).filter((value) => typeof value === 'number');
    numbers += values.length;
    if (!values.every(Number.isFinite)) throw new Error(`not finite: ${values}`);
  };
  const painter = { lines: check, curves: check, circles: check, polygons: check, text: check };
  for (const chapter of runs.filter((_, index) => index % 5 === 0)) {
    const { replay } = chapter;
    for (const name of LAYOUTS.filter((layout) => isAvailable(layout, replay.instance))) {
      for (const slide of chapter.slides.keys()) {
        const scene = sceneOf(chapter, slide);
        const layout = arrange(replay, scene.namedCover, name, Infinity);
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
    const replay = await replayOf(`v=1&family=coin&n=${n}`);
    const scene = emptyScene(replay, 0);
    const layout = arrange(replay, scene.namedCover, 'matrix', Infinity);
    const size = { width: 800, height: 600 };
    const camera = fitScene(scene, layout, size, { top: 0, bottom: 0 });
    expect(legendOf(scene, place(layout, replay.report.edges, camera, size))).toEqual([item]);
  }
});
