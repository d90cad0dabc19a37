import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { writeSet } from '../../../../web/engine/link/work.ts';
import { EXERCISE_KINDS, LEVELS } from '../../../../web/engine/model/exercise.ts';
import { LESSON_SEED, lessonTasks } from '../../../../web/page/course/lesson.ts';
import { readView } from '../../../../web/page/exchange/link/read.ts';
import { resolveLink } from '../../../../web/page/picture/algorithms/from-link.ts';
import { PARTS } from '../../../../web/page/views/learn/parts.ts';
import { loadApi } from '../../support.ts';

const api = await loadApi();
const engine = { solve: (...args) => api.solve(...args), call: (name, args) => api[name](...args) };

test('a link to a set always gives the same exercises', async () => {
  const digests = {};
  for (const kind of EXERCISE_KINDS) {
    const hash = createHash('sha256');
    for (const level of LEVELS) {
      for (const seed of [1, 2, 4_000_000_000]) {
        const { instance, given, target, model } = await api.exercise({ kind, level, seed });
        hash.update(JSON.stringify([instance.n, [...instance.edges], given, target]));
        expect((await api.mark({ kind, level, seed }, model)).is_right).toBe(true);
      }
    }
    digests[kind] = hash.digest('hex').slice(0, 16);
  }
  // Stored work refers to these. They never change.
  expect(digests).toMatchInlineSnapshot(`
    {
      "augment": "5ab335ff6fa65bf5",
      "cost": "a9eb2f0b1741521d",
      "cover": "5a98bae90dd7201e",
      "join": "0ac1bc37b49c04a5",
      "matching": "69b6c84ea2cd9de8",
      "merge": "830640969d24173e",
      "split": "e9525797e770b3c2",
      "spoil": "c19fa7d5aca12638",
      "tour": "607ef16018db26f8",
    }
  `);
});

test('a link without `set` means these nine, whatever kinds there are', () => {
  expect(writeSet(readView('v=1&tab=exercises').view.set)).toBe(
    'cost1,cover1,augment1,join1,matching1,split1,merge1,tour1,spoil1',
  );
});

test('each figure of the lesson is a small real run, and each question has one right answer', async () => {
  for (const [index, { question, figure }] of PARTS.entries()) {
    const task = lessonTasks(LESSON_SEED)[index];
    const options = question ? await question.options(engine) : [];
    expect(options.filter(({ isRight }) => isRight)).toHaveLength(task ? 0 : 1);
    const sizes = task ? [(await api.exercise(task)).instance.n] : [];
    for (const { link, last = 0 } of [question ?? {}, figure ?? {}, ...options].filter(
      ({ link }) => typeof link === 'string',
    )) {
      const { chapter, slide } = await resolveLink(engine, link);
      expect(slide).toBe(Number(/step=(\d+)/.exec(link)[1]));
      expect(chapter.slides.length).toBeGreaterThan(last);
      sizes.push(chapter.replay.instance.n);
    }
    expect(sizes.filter((n) => n < 6 || n > 15)).toEqual([]);
  }
});

test('the dearest merge is the chain, at 2/9', async () => {
  const options = await PARTS[7].question.options(engine);
  expect(options.map(({ why }) => /\d+\/\d+/.exec(why())[0])).toEqual(['1/6', '1/5', '2/9']);
});
