import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import AxeBuilder from '@axe-core/playwright';
import { packInstance } from '../../web/engine/link/payload.ts';
import { expect, expectSolved, hostOf, NEEDS_HIGHS, test } from './hosts.ts';

const LABELS = ['</script>', '<b>&amp;', 'Orléans', '$x^2$', '50%'];
const NAMED = packInstance({ n: 5, edges: Int32Array.of(0, 1, 1, 2, 2, 3), labels: LABELS });

async function downloadWith(page, name, path) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name, exact: true }).click();
  await (await download).saveAs(path);
  return path;
}

async function downloadView(page, path) {
  await page.getByRole('button', { name: 'Share' }).click();
  await downloadWith(page, 'Download this view as one HTML file', path);
  return pathToFileURL(path).href;
}

test('the link and the snippet open the view', async ({ page, context, host }) => {
  await context.grantPermissions(['clipboard-read']);
  await page.goto(`./#step=1&graph=${NAMED}`);
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByTestId('copy-share-link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(`${page.url().split('#')[0]}#v=1&algorithm=match&step=1&graph=${NAMED}`);
  await expect(page.getByTestId('share-qr')).toBeVisible();
  expect((await new AxeBuilder({ page }).include('dialog').analyze()).violations).toEqual([]);

  await page.getByRole('dialog').getByLabel('Theme').selectOption('dark');
  await page.goto(host.page(await page.getByTestId('share-snippet').inputValue()));
  const frame = page.frameLocator('iframe');
  await expectSolved(frame, link);
  await expect(frame.getByTestId('position')).toContainText('Step 1 of');
  await expect(frame.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test('a step exports as PNG, SVG and TikZ, with its names as text', async ({ page }, info) => {
  await page.goto(`./#graph=${NAMED}`);
  await expect(page.getByTestId('tour-cost')).toHaveText('7');
  await page.getByRole('button', { name: 'Share' }).click();
  const saved = async (format) =>
    readFileSync(await downloadWith(page, format, info.outputPath(format)));
  const [png, svg, tikz] = [
    await saved('PNG'),
    String(await saved('SVG')),
    String(await saved('TikZ')),
  ];
  await page.getByRole('button', { name: 'TikZ code' }).click();
  await expect(page.getByTestId('share-text')).toHaveValue(tikz);
  expect(tikz).toContain('50{\\%}');

  const { texts, differing, inked } = await page.evaluate(
    async ([png, svg]) => {
      const pixelsOf = async (blob) => {
        const image = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
        await image.decode();
        const context = new OffscreenCanvas(520, 320).getContext('2d');
        context.imageSmoothingQuality = 'high';
        context.drawImage(image, 0, 0, 520, 320);
        return context.getImageData(0, 0, 520, 320).data;
      };
      const raster = await pixelsOf(new Blob([new Uint8Array(png)]));
      const vector = await pixelsOf(new Blob([svg], { type: 'image/svg+xml' }));
      const parsed = new DOMParser().parseFromString(svg, 'image/svg+xml');
      return {
        texts: Array.from(parsed.querySelectorAll('text'), (text) => text.textContent),
        differing: raster.filter((value, i) => Math.abs(value - vector[i]) > 80).length,
        inked: raster.filter((value, i) => Math.abs(value - raster[i % 4]) > 80).length,
      };
    },
    [[...png], svg],
  );
  expect(texts).toEqual(expect.arrayContaining(LABELS));
  // Only the lettering differs, by its font.
  expect(differing).toBeLessThan(inked / 3);
});

test('a downloaded view opens offline, and downloads again', async ({ page, context }, info) => {
  await page.goto(`./#step=1&graph=${NAMED}`);
  const first = await downloadView(page, info.outputPath('first.html'));
  await context.setOffline(true);
  await page.goto(first);
  await expect(page.getByTestId('tour-cost')).toHaveText('7');
  await expect(page.getByTestId('position')).toContainText('Step 1 of');

  await page.goto(`${first}#${NEEDS_HIGHS}`);
  const second = await downloadView(page, info.outputPath('second.html'));
  await page.goto(`${second}#embed=picture`);
  await expectSolved(page, NEEDS_HIGHS);
  await expect(page.getByRole('navigation')).toHaveCount(0);
  const size = (url) => readFileSync(new URL(url)).length;
  expect(Math.abs(size(second) - size(first))).toBeLessThan(1000);
});

test('an instance too large for a link travels as a file, and in srcdoc', async ({
  page,
  host,
}, info) => {
  const n = 250_000;
  const edges = new Int32Array(2 * n).map((_, i) => ((i + 1) >> 1) % n);
  await page.goto(`./#graph=${packInstance({ n, edges })}`);
  await expect(page.getByTestId('tour-cost')).toHaveText(String(n));
  const file = await downloadView(page, info.outputPath('large.html'));
  await expect(page.getByTestId('share-no-link')).toContainText('too large for a link');

  await page.goto(host.page(hostOf('sandbox="allow-scripts"')));
  const html = readFileSync(new URL(file), 'utf8');
  await page.locator('iframe').evaluate((frame, html) => (frame.srcdoc = html), html);
  await expect(page.frameLocator('iframe').getByTestId('tour-cost')).toHaveText(String(n));
});
