// The text of the one-file page.
import { t } from '../../i18n/index.ts';

/** Only the one-file page has it. See scripts/bundle/single-file.ts. */
const NOTICES_ID = 'tsp12-notices';

/** The one-file page as it was built: without its rendering, or what a host or an extension added. */
function ownSource(): string {
  const outer = (selector: string): string =>
    Array.from(document.querySelectorAll(selector), (element) => element.outerHTML).join('\n');
  const head = outer('head > [data-tsp12]');
  const body = `<div id="app"></div>\n${outer('body > [data-tsp12]')}`;
  return `<!doctype html>\n<html lang="en">\n<head>\n${head}\n</head>\n<body>\n${body}\n</body>\n</html>\n`;
}

async function sourceBesideSite(): Promise<string> {
  const html = await fetch('tsp12.html').then(
    (response) => response.text(),
    () => '',
  );
  if (html.includes(`id="${NOTICES_ID}"`)) return html;
  throw () => t('share.file.missing');
}

export async function pageSource(): Promise<string> {
  return document.getElementById(NOTICES_ID) ? ownSource() : sourceBesideSite();
}
