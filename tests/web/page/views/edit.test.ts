import { expect, test } from 'vitest';
import { cityName } from '../../../../web/page/picture/replay/graph.ts';
import {
  addCity,
  placed,
  removeCity,
  togglePair,
} from '../../../../web/page/views/edit/changes.ts';
import { pairs } from '../replays.ts';

test('edits change just what they name, and cities keep their names', () => {
  const path = placed(
    { n: 4, edges: Int32Array.of(0, 1, 1, 2, 2, 3) },
    Float64Array.of(0, 0, 1, 1, 2, 2, 3, 3),
  );
  expect(pairs(togglePair(path, 3, 0).edges)).toEqual(['0-1', '1-2', '2-3', '0-3']);
  expect(pairs(togglePair(path, 2, 1).edges)).toEqual(['0-1', '2-3']);
  const changed = addCity(removeCity(path, 1), 9, 8);
  expect([0, 1, 2, 3].map((city) => cityName(changed, city))).toEqual(['0', '2', '3', '4']);
  expect(pairs(changed.edges)).toEqual(['1-2']);
  expect([...changed.coordinates]).toEqual([0, 0, 2, 2, 3, 3, 9, 8]);
});
