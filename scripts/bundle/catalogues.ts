// Makes each language's catalogue whole, so that the page never needs a second one.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';

type Texts = Record<string, string>;
type Catalogue = Partial<Record<'page' | 'engine', Texts>>;

/** A text that is missing, or that a translator's tool left empty, is the English one. */
export function withFallback(own: Catalogue, english: Catalogue): Catalogue {
  const page = Object.entries(english.page ?? {}).map(([key, text]) => [
    key,
    own.page?.[key] || text,
  ]);
  // The engine's English is in the engine already.
  const engine = Object.entries(own.engine ?? {}).filter(
    ([pattern, text]) => text && text !== pattern,
  );
  return { page: Object.fromEntries(page), engine: Object.fromEntries(engine) };
}

export const catalogues: Plugin = {
  name: 'catalogues',
  enforce: 'pre',
  transform(code, id) {
    if (!/\/i18n\/catalogues\/[\w-]+\.json$/.test(id)) return null;
    const path = join(dirname(id), 'en.json');
    this.addWatchFile(path);
    return JSON.stringify(withFallback(JSON.parse(code), JSON.parse(readFileSync(path, 'utf8'))));
  },
};
