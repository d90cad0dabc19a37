// The places that links promise. A digest here may never change: see docs/links.md.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { arrange, layoutFor, withMoves } from '../../../../web/page/picture/layout/arrange.ts';
import { sceneOf, slideOf } from '../../../../web/page/picture/replay/chapter.ts';
import { chapterOf, replayOf } from '../solving.ts';

const MOVED = [{ city: 2, x: 1.5, y: -0.25 }];

/** The run, the chapter, the link's `layout`, whether it has `moved`, and the digest of the places. */
const PROMISED = [
  ['cycles&n=24&impure=0.3', 'run', 'rings', false, 'e2b91150ca5d'],
  ['cycles&n=24&impure=0.3', 'cover', 'rings', true, '2a8573d36134'],
  ['cycles&n=24', 'run', 'circle', false, '46f5f12924b4'],
  ['cycles&n=24', 'run', 'force', false, '6e1b8e159269'],
  ['cycles&n=24', 'run', 'matrix', false, '0f6d499431a7'],
  ['cycles&n=24', 'cover', 'matrix', false, '5d7e76b57398'],
  ['cycles&n=24', 'run', 'coordinates', false, '398be3319315'],
  ['disk&n=40', 'run', 'coordinates', false, '7f41c4e5a7cd'],
  ['disk&n=40', 'run', null, true, 'f296a2d4e932'],
  ['cycles&n=24', 'run', null, true, '8a5856d5752a'],
  ['random&n=20&algorithm=christofides', 'run', null, true, '14ef718505c5'],
  ['random&n=20&algorithm=christofides', 'proof', null, true, 'dbdc08fe0c32'],
  ['random&n=20&algorithm=exact', 'run', null, true, '2c0017d07396'],
  ['cycles&n=61', 'run', null, false, '9d8aa46b766f'],
  ['cycles&n=61', 'run', 'tidy', false, '9d8aa46b766f'],
  ['cycles&n=24', 'run', 'tidy', true, '2a012f5eea17'],
  ['coin&n=16', 'run', 'tidy', false, '636ea5d3f1fd'],
  ['disk&n=40', 'run', 'tidy', false, '45b795d9b8b6'],
];

test.each(PROMISED)(
  'family=%s, chapter %s, layout %s, moved %s',
  async (run, name, asked, isMoved, digest) => {
    const chapter = await chapterOf(await replayOf(`v=1&family=${run}`), name);
    const { replay, namedCover } = sceneOf(chapter, slideOf(chapter, null));
    const moved = isMoved ? MOVED : [];
    // A millisecond at a time: how the work is sliced must not matter.
    let layout = null;
    while (!layout) layout = arrange(replay, namedCover, layoutFor(chapter, asked, moved), 1);
    const { xy } = withMoves(layout, moved);
    expect(createHash('sha256').update(xy).digest('hex').slice(0, 12)).toBe(digest);
  },
);

test('a large run of Christofides is drawn round its tour, unless cities were moved', async () => {
  const replay = await replayOf('v=1&family=random&n=100&algorithm=christofides');
  const chapter = await chapterOf(replay, 'run');
  expect([layoutFor(chapter, null), layoutFor(chapter, null, MOVED)]).toEqual(['circle', 'force']);
});
