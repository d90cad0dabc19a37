// Same link, same picture, in the site as it is shipped.
import { readdirSync } from 'node:fs';
import { readLink } from '../../web/engine/link/link.ts';
import { digestOfStudy, digestsOfRun, GOLDEN, NO_HURRY } from '../web/golden.mjs';
import { expect, expectSolved, test } from './hosts.ts';

const plain = (value) => JSON.stringify(value, (_, v) => (ArrayBuffer.isView(v) ? [...v] : v));

test("the site's worker gives every golden run", async ({ page }) => {
  const worker = readdirSync('dist/site/assets').find((name) => name.startsWith('browser-worker'));
  await page.goto('/');
  await page.addScriptTag({ path: 'node_modules/comlink/dist/umd/comlink.js' });
  await page.addScriptTag({
    content: `const plain = ${plain};
      const service = Comlink.wrap(new Worker('assets/${worker}', { type: 'module' }));
      window.call = async (name, args) => plain((await service.call(name, JSON.parse(args))).value);`,
  });
  const call = async (name, ...args) =>
    JSON.parse(await page.evaluate((both) => window.call(...both), [name, plain(args)]));

  for (const [link, digests] of Object.entries(GOLDEN.runs)) {
    const { input, options } = readLink(link);
    const instance = typeof input === 'string' ? await call('generate', input) : input;
    const report = await call('solve', input, { ...options, trace: true, time_limit: NO_HURRY });
    expect(digestsOfRun(instance, report), link).toEqual(digests);
  }
});

for (const [link, texts] of Object.entries(GOLDEN.views)) {
  test(`the page opens ${link.slice(0, 70)}`, async ({ page }) => {
    await page.goto(`/#${link}`);
    await expectSolved(page, link);
    for (const text of texts) await expect(page.getByText(text).first()).toBeVisible();
    await expect(page.getByRole('alert').filter({ hasText: /./ })).toHaveCount(0);
  });
}

for (const [link, digest] of Object.entries(GOLDEN.studies)) {
  test(`the page runs ${link}`, async ({ page }) => {
    await page.goto(`/#${link}`);
    await expect(page.getByTestId('study-status')).toHaveAttribute('data-status', 'done');
    await page.getByTestId('export-study.jsonl').click();
    const lines = (await page.getByTestId('study-text').inputValue()).trimEnd().split('\n');
    expect(digestOfStudy(lines.map((line) => JSON.parse(line)))).toBe(digest);
  });
}
