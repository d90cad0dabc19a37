// The licence notices of whatever a build really bundled.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

export const NOTICES_FILE = 'THIRD-PARTY-NOTICES.txt';

const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r', '').trim();

/** Notes the folder of each package that has code in the output. Workers need it too. */
export function noteBundled(root: string, folders: Set<string>): Plugin {
  return {
    name: 'note-bundled',
    renderChunk(_, chunk) {
      for (const [id, { renderedLength }] of Object.entries(chunk.modules)) {
        // The bundlers add a few helpers of their own, as modules with no file.
        const tool = /^\0(vite|rolldown)\//.exec(id)?.[1];
        const folder = tool
          ? join(root, 'node_modules', tool)
          : /^\0?(.*\/node_modules\/(@[^/]+\/)?[^/]+)\//.exec(id.replaceAll('\\', '/'))?.[1];
        if (folder && renderedLength > 0) folders.add(folder);
      }
    },
  };
}

/** Adds to the folders that earlier builds left in `file`, and gives them all. */
export function accumulate(file: string, folders: Set<string>): string[] {
  const all = new Set([...(existsSync(file) ? read(file).split('\n') : []), ...folders]);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, [...all].join('\n'));
  return [...all];
}

function packageNotice(folder: string): [title: string, text: string] {
  const { name, version, license, author } = JSON.parse(read(join(folder, 'package.json')));
  const title = `${name} ${version}`;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  if (files.length > 0) {
    const text = files.map((file) => read(join(folder, file))).join('\n\n');
    // Vite goes on to list what its own command line bundles, none of which is here.
    return [title, text.split('\n# Licenses of bundled dependencies')[0].trim()];
  }
  if (license !== 'MIT' || !author) throw new Error(`${title} has no licence to ship`);
  return [title, `Copyright (c) ${author.name ?? author}\nMIT licence, whose terms are above.`];
}

export function noticesOf(root: string, folders: Iterable<string>): string {
  const packages = new Map([...folders].map(packageNotice).sort());
  const sections = [
    ['tsp12', read(join(root, 'LICENSE'))],
    ['In the WebAssembly binaries', read(join(root, 'scripts/bundle/compiled-notices.txt'))],
    ...packages,
  ];
  const rule = '='.repeat(80);
  return sections.map(([title, text]) => `${rule}\n${title}\n${rule}\n\n${text}\n`).join('\n');
}
