import { expect, test } from 'vitest';
import { loadApi, tsp12 } from '../support.ts';

const RUN = 'v=1&family=cycles&n=9&longest=3&impure=0&seed=77';
const SET = 'v=1&set=cost1,join1,tour1,cover2&draw=7&tab=exercises';
const exported = (link, format, ...flags) =>
  tsp12(['export', link, '--as', format, ...flags]).stdout;

test('a figure is of the link’s step, in its language', () => {
  expect(exported(`${RUN}&step=6`, 'svg')).toMatch(/^<svg[^>]*>\n<title>The chain/);
  expect(exported(`${RUN}&step=6&lang=fr`, 'tikz')).toMatch(/^% La chaîne/);
});

test('slides can hold all three chapters, with their formulas', () => {
  const slides = exported(RUN, 'beamer', '--all-chapters');
  expect(slides).toMatch(/\{1\.0 .*\{2\.7 .*\{3\.0 .*\\dfrac\{11\}\{9\}/s);
  expect(slides).not.toContain('Umathchar');
});

test('a link cannot break out of the page that holds it', () => {
  const page = exported(`${RUN}&title=</script><i>`, 'html');
  expect(/id="tsp12-view">(.*)<\/script>/.exec(page)[1]).toMatch(/^[^<]*seed=77[^<]*$/);
});

test.each([
  [[RUN], 'needs --as'],
  [[RUN, '--as', 'pdf'], 'pdf'],
  [[SET, '--as', 'beamer'], 'html, scorm or handout'],
  [['v=1&tab=learn', '--as', 'handout'], 'html or scorm'],
  [[RUN, '--as', 'handout', '--answers'], 'need a set'],
  [[SET, '--as', 'handout', '--variants', '0'], 'from 1 to 100'],
  [[SET, '--as', 'handout', '--variants', '101'], 'from 1 to 100'],
  [['set=cost9&tab=exercises', '--as', 'handout'], 'cost9'],
  [['v=1&family=nothing', '--as', 'html'], 'nothing'],
  [['v=1&family=cycles&n=3000&algorithm=patch', '--as', 'beamer'], 'at most 300 steps'],
  [[RUN, '--as', 'svg', '--output', 'no/such/folder.svg'], 'cannot write'],
])('export %j says what is wrong', (args, cause) => {
  expect(tsp12(['export', ...args])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

const picturesIn = (html) => html.match(/<svg.*?<\/svg>/gs);

test('a worksheet has other instances in each variant, and only its key has the answers', async () => {
  const sheets = exported(SET, 'handout', '--variants', '3');
  const key = exported(SET, 'handout', '--variants', '3', '--answers');
  expect(new Set(picturesIn(sheets)).size).toBe(12);
  expect(new Set([...picturesIn(sheets), ...picturesIn(key)]).size).toBe(24);
  expect(picturesIn(exported(SET, 'handout'))).toEqual(picturesIn(sheets).slice(0, 4));
  expect(sheets).not.toMatch(/model answer|draw=/);

  const api = await loadApi();
  const variants = key.split('<article>').slice(1);
  expect(variants).toHaveLength(3);
  for (const variant of variants) {
    const seed = Number(/draw=(\d+)/.exec(variant)[1]);
    const [, , [, tour]] = variant.matchAll(/A model answer: (.*?)\.</g);
    const answer = { edges: [], cities: tour.split(', ').map(Number), number: 0 };
    expect((await api.mark({ kind: 'tour', level: 1, seed }, answer)).is_right).toBe(true);
  }
});

test('a package of a plain view comes with a warning', () => {
  expect(tsp12(['export', RUN, '--as', 'scorm']).stderr).toContain('File resource');
  expect(tsp12(['export', SET, '--as', 'scorm']).stderr).toBe('');
});
