// From a link to a view.
import {
  choice,
  excerpt,
  STANDALONE_TABS,
  STUDY_PREFIX,
  wholeNumber,
} from '../../../engine/link/keys.ts';
import { parseLink } from '../../../engine/link/link.ts';
import { unpackMoves } from '../../../engine/link/payload.ts';
import { MAX_DRAW, readSet } from '../../../engine/link/work.ts';
import { ALGORITHMS } from '../../../engine/model/algorithms.ts';
import { InputError, message } from '../../../engine/model/errors.ts';
import { LANGUAGES } from '../../i18n/languages.ts';
import { THEMES } from '../../picture/draw/palette.ts';
import { CHAPTERS } from '../../picture/replay/chapter.ts';
import { LAYOUTS } from '../../picture/replay/layouts.ts';
import { type Example, GALLERY } from '../../state/examples.ts';
import type { LinkedView } from '../../state/home.ts';
import {
  DEFAULT_VIEW,
  EMBEDS,
  IMPLIED_SOURCE,
  isCompact,
  OPENING_VIEW,
  PANELS,
  TABS,
  type View,
} from '../../state/view.ts';

export const MAX_CAPTION_LENGTH = 500;

function readLoop(text: string): [number, number] {
  const [first, last] = /^(\d{1,9})-(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [1, 0];
  if (first <= last) return [first, last];
  throw new InputError(message('loop must be two steps such as 2-7, not “{0}”', excerpt(text)));
}

function readKey(key: string, text: string, view: View): Partial<View> {
  switch (key) {
    case 'tab':
      return { tab: text === 'about' ? 'learn' : choice(key, text, TABS) };
    case 'tour':
      return { tour: text.split('.').map((city) => wholeNumber(key, city)) };
    case 'title':
    case 'caption':
      return { [key]: text.slice(0, MAX_CAPTION_LENGTH) };
    case 'example':
      return { example: choice(key, text, Object.keys(GALLERY) as Example[]) };
    case 'present':
      return { present: wholeNumber(key, text, 1) === 1 };
    case 'panel':
      return { panel: choice(key, text, PANELS) };
    case 'part':
    case 'task':
    case 'draw':
      return { [key]: wholeNumber(key, text, MAX_DRAW) };
    case 'set':
      return { set: readSet(text) };
    case 'work':
      return { work: text };
    case 'chapter':
      return { chapter: choice(key, text, CHAPTERS) };
    case 'step':
      return { step: wholeNumber(key, text) };
    case 'layout':
      return { layout: choice(key, text, LAYOUTS) };
    case 'moved':
      return { moved: unpackMoves(text) };
    case 'compare': {
      const [left, ...rest] = text.split(',');
      return { compared: [choice(key, left, ALGORITHMS), choice(key, rest.join(), ALGORITHMS)] };
    }
    case 'lang':
      return { lang: choice(key, text, LANGUAGES) };
    case 'theme':
      return { theme: choice(key, text, THEMES) };
    case 'embed':
      return { embed: text === '1' ? 'player' : text === '0' ? 'none' : choice(key, text, EMBEDS) };
    case 'autoplay':
      return { autoplay: wholeNumber(key, text, 1) === 1 };
    case 'loop':
      return { loop: readLoop(text) };
    default:
      return { study: { ...view.study, [key.slice(STUDY_PREFIX.length)]: text } };
  }
}

/**
 * A link without an instance adjusts `home`. Throws an InputError unless the instance and the run
 * are clear; a view key that is not clear only earns a notice.
 */
export function readView(
  link: string,
  home: View = OPENING_VIEW,
  defaults: Partial<View> = {},
): LinkedView {
  const { source, options, view: keys, notices } = parseLink(link);
  const asksMore =
    Object.keys(options).length > 0 ||
    [...keys.keys()].some((key) => key !== 'lang' && key !== 'theme');
  const isImplied =
    home === OPENING_VIEW && asksMore && !STANDALONE_TABS.includes(keys.get('tab') ?? '');
  const named = source ?? (isImplied ? IMPLIED_SOURCE : null);
  const base = named ? { ...DEFAULT_VIEW, source: named } : home;
  let view: View = { ...base, ...defaults, options: { ...base.options, ...options } };
  // A study's link gives all of its settings.
  if (keys.get('tab') === 'experiment') view.study = {};
  for (const [key, text] of keys) {
    try {
      view = { ...view, ...readKey(key, text, view) };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notices.push(error.detail);
    }
  }
  if (asksMore) view.welcome = false;
  if (view.present) view.step ??= 0;
  // With no room for tabs, this one has always meant the steps.
  if (keys.get('tab') === 'about' && isCompact(view)) view.tab = 'steps';
  return { view, notices };
}
