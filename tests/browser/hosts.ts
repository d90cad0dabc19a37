// What lecturers put the page on: a strict web server, and pages with frames.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import sirv from 'sirv';
import { CLI } from './serve.mjs';
import { test as base, expect } from './support.ts';

export const ONE_FILE = pathToFileURL(resolve('dist/tsp12.html')).href;
export const STRICT = '/a/sub%20path/';
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** An instance whose optimum only HiGHS proves. The tests check that it is loaded. */
export const NEEDS_HIGHS = 'v=1&family=cycles&n=300&links=2&seed=1&algorithm=exact';

/** Serves the site under STRICT, dist/ under /dist/, and /host?html=… as that page. */
export async function startHost() {
  const folders = {
    [STRICT]: sirv('dist/site', { dev: true }),
    '/dist/': sirv('dist', { dev: true }),
  };
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://host');
    const prefix = Object.keys(folders).find((start) => pathname.startsWith(start));
    if (prefix === STRICT) response.setHeader('Content-Security-Policy', POLICY);
    if (prefix === '/dist/') response.setHeader('Access-Control-Allow-Origin', '*');
    if (prefix) {
      request.url = pathname.slice(prefix.length - 1);
      return folders[prefix](request, response);
    }
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.end(`<!doctype html>${searchParams.get('html') ?? ''}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    url,
    page: (html) => `${url}/host?${new URLSearchParams({ html })}`,
    close: () => server.close().closeAllConnections(),
  };
}

export const test = base.extend<object, { host: Awaited<ReturnType<typeof startHost>> }>({
  host: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it
    async ({}, use) => {
      const host = await startHost();
      await use(host);
      host.close();
    },
    { scope: 'worker' },
  ],
});

export { expect };

/** What `tsp12 solve --json` says of a link. */
export function solvedByCli(link) {
  const printed = execFileSync(process.execPath, [CLI, 'solve', link, '--json']);
  return JSON.parse(printed);
}

export async function expectSolved(page, link) {
  const { cost, lower_bound } = solvedByCli(link);
  await expect(page.getByTestId('tour-cost')).toHaveText(String(cost));
  await expect(page.getByTestId('lower-bound')).toHaveText(String(lower_bound));
}

/** A page for `host.page`, which keeps what each of its frames posts in `heard`. */
export function hostOf(...frames) {
  return `<html lang="en"><title>Host</title><script>
    window.heard = [];
    addEventListener('message', ({ source, data }) =>
      heard.push({ frame: Array.from(frames).indexOf(source), ...data }));
  </script>${frames.map((attributes) => `<iframe width="800" height="560" ${attributes}></iframe>`).join('')}`;
}

/** Runs in a page of `hostOf`: the tour that its frame finds for each link, or its message. */
export async function toursInFrame(links) {
  const next = async (count) => {
    const results = () => heard.filter(({ type }) => /result|error/.test(type));
    while (results().length <= count) await new Promise((done) => setTimeout(done, 20));
    return results()[count];
  };
  const tours = [];
  await next(0);
  for (const link of links) {
    frames[0].postMessage({ type: 'tsp12:load', link }, '*');
    const { result, message } = await next(tours.length + 1);
    tours.push(message ?? result.tour);
  }
  return tours;
}
