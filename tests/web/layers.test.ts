// Each folder may use only those listed before it, as docs/architecture.md says.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const LAYERS = [
  ['graph'],
  ['check'],
  ['io', 'generate'],
  ['matching'],
  ['prove'],
  ['cover'],
  ['approx'],
  ['exact'],
  ['solve'],
  ['wasm'],
];
const level = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

function sources(root, pattern) {
  const names = readdirSync(root, { recursive: true }).filter((name) => pattern.test(name));
  expect(names.length).toBeGreaterThan(0);
  return names.map((name) => [name, readFileSync(join(root, name), 'utf8')]);
}

test('C++ folders depend only downward', () => {
  for (const [name, text] of sources('src', /\.[ch]pp$/)) {
    const own = name.split('/')[0];
    expect(level(own), name).toBeGreaterThanOrEqual(0);
    for (const [, used] of text.matchAll(/#include "(\w+)\//g)) {
      expect(used === own || level(used) < level(own), `${name} uses ${used}`).toBe(true);
    }
  }
});

test('the page and the CLI use the engine, and nothing uses them', () => {
  for (const [name, text] of sources('web', /\.tsx?$/)) {
    const own = name.split('/')[0];
    for (const [, path] of text.matchAll(/(?:from |import\()'(\.[^']*)'/g)) {
      const used = relative('web', join('web', dirname(name), path)).split('/')[0];
      expect([own, 'engine', '..'], `${name} uses ${path}`).toContain(used);
    }
  }
});
