// Adds to the site what web/poster has written: the poster, and the picture for link previews.
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const SCRIPT = 'assets/poster.js';
const PREVIEW = 'preview.png';

/** `address` is where the site will be published, if known. Most previews need a whole address. */
export function withPoster(folder: string, address = ''): Plugin {
  const read = (name: string): Buffer => readFileSync(`${folder}/${name}`);
  const image = address ? `${address.replace(/\/$/, '')}/${PREVIEW}` : `./${PREVIEW}`;
  return {
    name: 'with-poster',
    apply: 'build',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: SCRIPT, source: read('show.js') });
      this.emitFile({ type: 'asset', fileName: PREVIEW, source: read(PREVIEW) });
    },
    transformIndexHtml: {
      order: 'post',
      handler: (html) => ({
        // A classic script of its own: it runs long before the page's, and under a strict policy.
        html: html.replace(
          '</body>',
          (end) => `${read('templates.html')}<script src="./${SCRIPT}"></script>\n${end}`,
        ),
        tags: [
          { property: 'og:image', content: image },
          { name: 'twitter:card', content: 'summary_large_image' },
        ].map((attrs) => ({ tag: 'meta', attrs, injectTo: 'head' })),
      }),
    },
  };
}
