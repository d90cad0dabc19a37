// The files of the Share panel, with no browser.
import { readFile, writeFile } from 'node:fs/promises';
import {
  choice,
  joinKeys,
  type Keys,
  STANDALONE_TABS,
  splitKeys,
  wholeNumber,
} from '../engine/link/keys.ts';
import { parseLink, readLink } from '../engine/link/link.ts';
import { unpackMoves } from '../engine/link/payload.ts';
import { defaultSet, MAX_DRAW, readSet } from '../engine/link/work.ts';
import { spawnEngine } from '../engine/workers/node-engine.ts';
import { loadLanguage, takeLanguageFrom } from '../page/i18n/catalogue.ts';
import { LANGUAGES } from '../page/i18n/languages.ts';
import { allChapters, resolveLink } from '../page/picture/algorithms/from-link.ts';
import { THEMES, type Theme } from '../page/picture/draw/palette.ts';
import { bake } from '../page/picture/export/baked.ts';
import { toBeamer } from '../page/picture/export/beamer.ts';
import { toHandout } from '../page/picture/export/handout.ts';
import { pictureOf } from '../page/picture/export/picture.ts';
import { printChapters } from '../page/picture/export/print.ts';
import { toScorm } from '../page/picture/export/scorm.ts';
import { toSvg } from '../page/picture/export/svg.ts';
import { toTikz } from '../page/picture/export/tikz.ts';
import { MAX_VARIANTS, toWorksheet } from '../page/picture/export/worksheet.ts';
import { type Command, parseFlags, print, UsageError } from './command.ts';
import { fileError } from './input.ts';

const FORMATS = ['html', 'scorm', 'svg', 'tikz', 'handout', 'beamer'] as const;
type Format = (typeof FORMATS)[number];
const ONE_FILE_PAGE = 'site/tsp12.html';

const MARKED_TABS = ['exercises', 'learn', 'about', 'try'];

interface Flags {
  'all-chapters'?: boolean;
  variants?: string;
  answers?: boolean;
}

async function pageOf(link: string, format: Format, keys: Keys): Promise<string | Uint8Array> {
  // A page that could only show an error is refused now.
  if (!STANDALONE_TABS.includes(keys.get('tab') ?? '')) {
    const { input } = readLink(link);
    if (typeof input === 'string') await spawnEngine().call('recipe', [input]);
  }
  const html = await readFile(new URL(ONE_FILE_PAGE, import.meta.url), 'utf8');
  if (format === 'html') return bake(html, joinKeys(splitKeys(link)));
  if (!MARKED_TABS.includes(keys.get('tab') ?? ''))
    console.error(
      'tsp12: this view has nothing to mark, and Moodle grades such a package 0: add --as html as a File resource instead',
    );
  return toScorm(html, link);
}

function ownWords(keys: Keys): { title: string; caption: string } {
  return { title: keys.get('title') ?? '', caption: keys.get('caption') ?? '' };
}

function themeOf(keys: Keys): Theme {
  return choice('theme', keys.get('theme') ?? 'light', THEMES);
}

function worksheetOf(keys: Keys, { variants = '1', answers = false }: Flags): Promise<string> {
  if (!/^[1-9]\d*$/.test(variants) || Number(variants) > MAX_VARIANTS)
    throw new UsageError(
      `--variants takes a whole number from 1 to ${MAX_VARIANTS}, not “${variants}”`,
    );
  const set = keys.get('set');
  return toWorksheet(spawnEngine(), {
    set: set === undefined ? defaultSet() : readSet(set),
    draw: wholeNumber('draw', keys.get('draw') ?? '1', MAX_DRAW),
    variants: Number(variants),
    isKey: answers,
    theme: themeOf(keys),
    ...ownWords(keys),
  });
}

async function contentOf(link: string, format: Format, flags: Flags): Promise<string | Uint8Array> {
  const { view: keys, source } = parseLink(link);
  const language = choice('lang', keys.get('lang') ?? 'en', LANGUAGES);
  await loadLanguage(language);
  takeLanguageFrom(() => language);
  const tab = keys.get('tab') ?? '';
  if (tab === 'exercises' && format === 'handout') return worksheetOf(keys, flags);
  if (flags.variants !== undefined || flags.answers)
    throw new UsageError('--variants and --answers need a set of exercises, with --as handout');
  if (format === 'html' || format === 'scorm') return pageOf(link, format, keys);
  if (!source && STANDALONE_TABS.includes(tab)) {
    const formats = tab === 'exercises' ? 'html, scorm or handout' : 'html or scorm';
    throw new UsageError(`a link with tab=${tab} has no steps to draw: export it as ${formats}`);
  }
  const theme = themeOf(keys);
  const packed = keys.get('moved');
  const moved = packed === undefined ? [] : unpackMoves(packed);
  const engine = spawnEngine();
  const { chapter, slide, layout } = await resolveLink(engine, link);
  const look = { theme, layout, moved };
  if (format === 'svg' || format === 'tikz')
    return (format === 'svg' ? toSvg : toTikz)(pictureOf(chapter, slide, look));
  const chapters = flags['all-chapters'] ? await allChapters(engine, chapter) : [chapter];
  return printChapters(
    format === 'handout' ? toHandout : toBeamer,
    chapters,
    chapter.name,
    look,
    ownWords(keys),
  );
}

export const exportLink: Command = {
  usage: `tsp12 export LINK --as FORMAT [--output FILE] [OPTION…]
  Makes what the page's Share panel makes. LINK may be a recipe.
  --as html, scorm      the page, opening on that view: one file, or a SCORM 1.2 zip
  --as svg, tikz        the link's step, as a figure
  --as handout, beamer  every step of the link's chapter, to print or to project
  --all-chapters        the cover, the run and the proof
  --as handout          of a set of exercises: a worksheet
  --variants N          so many worksheets, each with other instances; default 1
  --answers             the worksheets' answer key
  --output FILE         default standard output`,

  async run(args) {
    const flags = {
      as: { type: 'string' },
      output: { type: 'string' },
      'all-chapters': { type: 'boolean' },
      variants: { type: 'string' },
      answers: { type: 'boolean' },
    } as const;
    const { values, positionals } = parseFlags(args, flags, 1);
    if (positionals.length === 0) throw new UsageError('export needs a link or a recipe');
    if (values.as === undefined)
      throw new UsageError(`export needs --as, one of ${FORMATS.join(', ')}`);
    const { output = '-' } = values;
    const content = await contentOf(positionals[0], choice('--as', values.as, FORMATS), values);
    if (output === '-') return print(content);
    await writeFile(output, content).catch((error: unknown) => {
      throw fileError('write', output, error);
    });
  },
};
