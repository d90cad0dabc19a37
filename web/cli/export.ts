// The files of the Share panel, with no browser.
import { readFile, writeFile } from 'node:fs/promises';
import { choice, joinKeys, STANDALONE_TABS, splitKeys } from '../engine/link/keys.ts';
import { parseLink, readLink } from '../engine/link/link.ts';
import { unpackMoves } from '../engine/link/payload.ts';
import { spawnEngine } from '../engine/workers/node-engine.ts';
import { LANGUAGES, takeLanguageFrom } from '../page/i18n/language.ts';
import { allChapters, resolveLink } from '../page/picture/algorithms/from-link.ts';
import { THEMES } from '../page/picture/draw/palette.ts';
import { bake } from '../page/picture/export/baked.ts';
import { toBeamer } from '../page/picture/export/beamer.ts';
import { toHandout } from '../page/picture/export/handout.ts';
import { pictureOf } from '../page/picture/export/picture.ts';
import { printChapters } from '../page/picture/export/print.ts';
import { toScorm } from '../page/picture/export/scorm.ts';
import { toSvg } from '../page/picture/export/svg.ts';
import { toTikz } from '../page/picture/export/tikz.ts';
import { type Command, parseFlags, print, UsageError } from './command.ts';
import { fileError } from './input.ts';

const FORMATS = ['html', 'scorm', 'svg', 'tikz', 'handout', 'beamer'] as const;
type Format = (typeof FORMATS)[number];
const ONE_FILE_PAGE = 'site/tsp12.html';

type Keys = Map<string, string>;

async function pageOf(link: string, format: Format, keys: Keys): Promise<string | Uint8Array> {
  // A page that could only show an error is refused now.
  if (!STANDALONE_TABS.includes(keys.get('tab') ?? '')) {
    const { input } = readLink(link);
    if (typeof input === 'string') await spawnEngine().call('recipe', [input]);
  }
  const html = await readFile(new URL(ONE_FILE_PAGE, import.meta.url), 'utf8');
  const fragment = joinKeys([...splitKeys(link)]);
  return format === 'html'
    ? bake(html, fragment)
    : toScorm(html, fragment, keys.get('title') ?? '');
}

async function contentOf(
  link: string,
  format: Format,
  isWhole: boolean,
): Promise<string | Uint8Array> {
  const keys = parseLink(link).view;
  const language = choice('lang', keys.get('lang') ?? 'en', LANGUAGES);
  takeLanguageFrom(() => language);
  if (format === 'html' || format === 'scorm') return pageOf(link, format, keys);
  const theme = choice('theme', keys.get('theme') ?? 'light', THEMES);
  const packed = keys.get('moved');
  const moved = packed === undefined ? [] : unpackMoves(packed);
  const engine = spawnEngine();
  const { chapter, slide, layout } = await resolveLink(engine, link);
  const look = { theme, layout, moved };
  if (format === 'svg' || format === 'tikz')
    return (format === 'svg' ? toSvg : toTikz)(pictureOf(chapter, slide, look));
  const chapters = isWhole ? await allChapters(engine, chapter) : [chapter];
  const own = { title: keys.get('title') ?? '', caption: keys.get('caption') ?? '' };
  return printChapters(
    format === 'handout' ? toHandout : toBeamer,
    chapters,
    chapter.name,
    look,
    own,
  );
}

export const exportLink: Command = {
  usage: `tsp12 export LINK --as FORMAT [--output FILE] [--all-chapters]
  Makes what the page's Share panel makes. LINK may be a recipe.
  --as html, scorm      the page, opening on that view: one file, or a SCORM 1.2 zip
  --as svg, tikz        the link's step, as a figure
  --as handout, beamer  every step of the link's chapter, to print or to project
  --all-chapters        the cover, the run and the proof
  --output FILE         default standard output`,

  async run(args) {
    const flags = {
      as: { type: 'string' },
      output: { type: 'string' },
      'all-chapters': { type: 'boolean' },
    } as const;
    const { values, positionals } = parseFlags(args, flags, 1);
    if (positionals.length === 0) throw new UsageError('export needs a link or a recipe');
    if (values.as === undefined)
      throw new UsageError(`export needs --as, one of ${FORMATS.join(', ')}`);
    const { output = '-' } = values;
    const content = await contentOf(
      positionals[0],
      choice('--as', values.as, FORMATS),
      values['all-chapters'] === true,
    );
    if (output === '-') return print(content);
    await writeFile(output, content).catch((error: unknown) => {
      throw fileError('write', output, error);
    });
  },
};
