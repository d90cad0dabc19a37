// The same files, from the command line and from the Share panel.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { CLI } from './serve.mjs';

export function exported(link, format, ...flags) {
  return execFileSync(process.execPath, [CLI, 'export', link, '--as', format, ...flags], {
    maxBuffer: 2 ** 24,
    stdio: 'pipe',
  });
}

export async function downloaded(page, testId) {
  const download = page.waitForEvent('download');
  await page.getByTestId(testId).click();
  return readFileSync(await (await download).path());
}
