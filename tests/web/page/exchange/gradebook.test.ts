import { expect, test } from 'vitest';
import { MAX_ANSWER_ITEMS, MAX_TASKS, readSet } from '../../../../web/engine/link/work.ts';
import {
  newAttempt,
  scoreOf,
  withAnswerSeen,
  withDraft,
  withMarking,
} from '../../../../web/page/course/attempt.ts';
import { readAttempt, writeAttempt } from '../../../../web/page/course/stored.ts';
import { Gradebook } from '../../../../web/page/exchange/scorm/gradebook.ts';
import { recordOf } from '../../../../web/page/exchange/scorm/record.ts';
import { hasFallen, moodleApi, newRecord } from '../../../support/moodle.js';
import { randomBelow } from '../../../support/random.js';

const setOf = (text) => ({ kind: 'set', set: readSet(text) });
const PACKAGE = { activity: setOf('cost1,join1,tour1,cover2'), draw: 7, id: 'id', address: '' };
const RIGHT = { isRight: true, reason: '' };
const SCORE = 'cmi.core.score.raw';

function newBrowser() {
  const texts = new Map();
  return {
    read: (key) => texts.get(key) ?? '',
    write: (key, text) => Boolean(texts.set(key, text)),
  };
}

/** The page in a frame: `act` changes its attempt, and says whether that was saved. */
function open(api, browser, launched = PACKAGE) {
  api.LMSInitialize('');
  const gradebook = new Gradebook(api, browser, launched);
  const page = {
    api,
    attempt: gradebook.opened,
    leave: () => gradebook.finish(page.attempt, '1', 60),
    act(change = (same) => same) {
      page.attempt = gradebook.keep(change(page.attempt));
      return gradebook.save(page.attempt, '1');
    },
  };
  page.act();
  return page;
}

const online = (record, options?) => moodleApi(record, () => 'up', options);

test('through any faults, the record comes to equal the work, and its score never falls', () => {
  for (let seed = 1; seed <= 300; seed++) {
    const below = randomBelow(seed);
    const [record, browser] = [newRecord(), newBrowser()];
    // In some runs the network fails between one commit and the next.
    let state = ['up', 'down'][below(2)];
    const network = () => (state === 'flaky' ? ['up', 'down', 'deaf'][below(3)] : state);
    let page = open(moodleApi(record, network), browser);
    const { seed: drawn } = page.attempt;
    const states = Array(4).fill('open');
    for (let turn = 0; turn < 25; turn++) {
      const index = below(4);
      const close = (how, change) => {
        if (states[index] === 'open') states[index] = how;
        page.act(change);
      };
      const actions = [
        () => close('solved', (now) => withMarking(now, index, RIGHT)),
        () => page.act((now) => withMarking(now, index, { isRight: false, reason: `${turn}` })),
        () => page.act((now) => withDraft(now, index, { edges: [], cities: [turn], number: 0 })),
        () => close('seen', (now) => withAnswerSeen(now, index)),
        () => (state = ['up', 'down', 'deaf', 'flaky'][below(4)]),
        () => page.act(),
        () => (page = open(page.api, browser)),
        () => (page = open(moodleApi(record, network), browser)),
        () => {
          const before = structuredClone(record);
          const other = open(online(record, { mode: ['browse', 'review'][below(2)] }), browser);
          other.act((now) => withAnswerSeen(now, index));
          expect(record).toEqual(before);
        },
      ];
      actions[below(actions.length)]();
      expect(page.attempt.seed, `seed ${seed}`).toBe(drawn);
      expect(
        page.attempt.work.map(({ state }) => state),
        `seed ${seed}`,
      ).toEqual(states);
    }
    state = 'up';
    expect(page.act()).toBe(true);
    const earned = 25 * states.filter((each) => each === 'solved').length;
    expect(Number(record.values[SCORE] ?? 0), `seed ${seed}`).toBe(earned);
    expect(record.isTicked, `seed ${seed}`).toBe(!states.includes('open'));
    expect(hasFallen(record), `seed ${seed}: ${record.scores}`).toBe(false);
    for (const [key, value] of Object.entries(recordOf(page.attempt, '', 0)))
      expect(record.values[`cmi.${key}`], `seed ${seed}: ${key}`).toBe(value);
  }
});

test('a second attempt and a preview each have a seed of their own, and none of the work', () => {
  const [record, browser] = [newRecord(), newBrowser()];
  const first = open(online(record), browser);
  first.act((now) => withMarking(now, 0, RIGHT));
  const preview = open(online(record, { mode: 'browse' }), browser);
  const second = open(online(newRecord()), browser);
  expect(new Set([first, preview, second].map(({ attempt }) => attempt.seed)).size).toBe(3);
  expect([preview, second].map(({ attempt }) => scoreOf(attempt).score)).toEqual([0, 0]);
  const review = open(online(record, { mode: 'review' }), newBrowser());
  expect(review.attempt).toEqual({ ...first.attempt, mode: 'review' });
});

test('unsaved work goes to no other student of the same browser', () => {
  const browser = newBrowser();
  open(
    moodleApi(newRecord(), () => 'down'),
    browser,
  ).act((now) => withMarking(now, 0, RIGHT));
  expect(scoreOf(open(online(newRecord(), { student: 'bob' }), browser).attempt).score).toBe(0);
  expect(scoreOf(open(online(newRecord()), browser).attempt).score).toBe(1);
});

test('work outlives a last commit that claims success and never arrives', () => {
  const [record, browser] = [newRecord(), newBrowser()];
  const api = moodleApi(record, () => 'down');
  const page = open(api, browser);
  page.act((now) => withMarking(now, 0, RIGHT));
  api.LMSCommit = () => 'true';
  page.leave();
  open(online(record), browser);
  expect(record.values[SCORE]).toBe('25');
});

test('a tab that is behind does not lower the score', () => {
  const [record, browser] = [newRecord(), newBrowser()];
  const [ahead, behind] = [open(online(record), browser), open(online(record), browser)];
  ahead.act((now) => withMarking(withMarking(now, 0, RIGHT), 1, RIGHT));
  behind.act((now) => withMarking(now, 2, RIGHT));
  expect(record.scores).toEqual([50, 75]);
});

// These are the values that the package of commit cc19e22 stored for this student.
test('work in the first format opens whole, on the same exercises, and keeps them', () => {
  const record = newRecord({
    'cmi.core.lesson_status': 'incomplete',
    'cmi.core.lesson_location': '3',
    [SCORE]: '25',
    'cmi.suspend_data': '2.1-3407--0.0--012-0',
  });
  for (const visit of ['first', 'second']) {
    const { attempt } = open(online(record), newBrowser());
    expect(attempt.seed, visit).toBe(397_189_234);
    expect(attempt.work.map(({ state }) => state)).toEqual(['seen', 'solved', 'open', 'open']);
    expect(attempt.work[2].answer.cities).toEqual([0, 1, 2]);
    expect(record.values[SCORE]).toBe('25');
  }
  const lesson = { ...PACKAGE, activity: { kind: 'lesson', only: null } };
  const { attempt } = open(
    online(newRecord({ 'cmi.suspend_data': '........1' })),
    newBrowser(),
    lesson,
  );
  expect([attempt.seed, attempt.work[8].state]).toEqual([12, 'solved']);
});

test('an attempt under way keeps its set when the package gets another', () => {
  const [begun, untouched] = [newRecord(), newRecord()];
  open(online(begun), newBrowser()).act((now) => withMarking(now, 0, RIGHT));
  open(online(untouched), newBrowser());
  const replaced = { ...PACKAGE, activity: setOf('spoil3') };
  expect(open(online(begun), newBrowser(), replaced).attempt.activity).toEqual(PACKAGE.activity);
  expect(open(online(untouched), newBrowser(), replaced).attempt.activity).toEqual(
    replaced.activity,
  );
});

test('the most work that a set can hold reads back, and fits what SCORM allows', () => {
  const items = (item) => Array(MAX_ANSWER_ITEMS).fill(item);
  const answer = { edges: items([35, 0]), cities: items(17), number: 999 };
  const blank = newAttempt(
    setOf(Array(MAX_TASKS).fill('matching3').join()),
    2 ** 32 - 28,
    'graded',
  );
  const progress = { state: 'seen', answer, tries: 999, mistake: '→é&'.repeat(100) };
  const attempt = { ...blank, work: blank.work.map(() => progress) };
  const address = `https://example.org/${'a'.repeat(150)}`;
  const { suspend_data: text, ...others } = recordOf(attempt, address, 0);
  expect(text.length).toBeLessThan(4096);
  expect(Math.max(...Object.values(others).map(({ length }) => length))).toBeLessThan(255);
  expect(readAttempt(text, blank).work).toMatchObject(
    blank.work.map(() => ({ state: 'seen', answer, tries: 999 })),
  );
});

test('a mistake reads back whatever its characters, and damaged text counts as untouched', () => {
  const blank = newAttempt(PACKAGE.activity, 5, 'graded');
  const attempt = withMarking(blank, 1, { isRight: false, reason: '0–1 & “2→3” = 100%, +1 %2C' });
  expect(readAttempt(writeAttempt(attempt), blank).work[1].mistake).toBe(attempt.work[1].mistake);
  for (const text of ['{"a":1}', 'v=2&set=nothing&work=%&tries=x'])
    expect(readAttempt(text, blank)).toEqual(blank);
});
