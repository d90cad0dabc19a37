// Run in a project that has installed the package: uses its CLI, its page and its functions.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import * as tsp12 from 'tsp12';

const CLI = 'node_modules/.bin/tsp12';
const PATH_OF_FOUR = 'Lyon Nice\nNice Pau\nPau Metz\n';

writeFileSync('roads.txt', PATH_OF_FOUR);
assert.equal(JSON.parse(execFileSync(CLI, ['solve', 'roads.txt', '--json'])).cost, 5);

assert.deepEqual(Object.keys(tsp12), ['InputError', 'generate', 'parse', 'solve', 'study']);
assert.equal((await tsp12.solve(await tsp12.parse(PATH_OF_FOUR))).cost, 5);
assert.equal((await tsp12.solve('family=petersen&algorithm=exact')).lower_bound, 11);
await assert.rejects(import('tsp12/dist/node.js'), { code: 'ERR_PACKAGE_PATH_NOT_EXPORTED' });
assert.match(readFileSync('node_modules/tsp12/dist/THIRD-PARTY-NOTICES.txt', 'utf8'), /HiGHS/);

const server = spawn(CLI, ['serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
try {
  const site = String(await once(server.stdout, 'data')).trim();
  const page = await (await fetch(site)).text();
  const files = [...page.matchAll(/(?:src|href)="\.\/([^"]+)"/g)].map((match) => match[1]);
  assert.ok(files.length > 0);
  for (const file of [...files, 'tsp12.html']) {
    const response = await fetch(site + file);
    assert.ok(response.ok && (await response.text()).length > 0, file);
  }
} finally {
  server.kill();
}
