import { expect, test } from 'vitest';
import { tsp12 } from '../support.ts';

const RUN = 'v=1&family=cycles&n=9&longest=3&impure=0&seed=77';
const exported = (link, format, ...flags) =>
  tsp12(['export', link, '--as', format, ...flags]).stdout;

test('a figure is of the link’s step, in its language', () => {
  expect(exported(`${RUN}&step=6`, 'svg')).toMatch(/^<svg[^>]*>\n<title>The chain/);
  expect(exported(`${RUN}&step=6&lang=fr`, 'tikz')).toMatch(/^% La chaîne/);
});

test('slides can hold all three chapters, with their formulas', () => {
  const slides = exported(RUN, 'beamer', '--all-chapters');
  expect(slides).toMatch(/\{1\.0 .*\{2\.7 .*\{3\.0 .*\\tfrac\{11\}\{9\}/s);
  expect(slides).not.toContain('Umathchar');
});

test('a link cannot break out of the page that holds it', () => {
  const page = exported(`${RUN}&title=</script><i>`, 'html');
  expect(/id="tsp12-view">(.*)<\/script>/.exec(page)[1]).toMatch(/^[^<]*seed=77[^<]*$/);
});

test.each([
  [[RUN], 'needs --as'],
  [[RUN, '--as', 'pdf'], 'pdf'],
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
