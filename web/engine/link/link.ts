// What a link asks for. See docs/links.md.
import { InputError, message } from '../model/errors.ts';
import type { Input, Instance, Message, SolveOptions } from '../model/types.ts';
import {
  excerpt,
  isViewKey,
  joinKeys,
  type Keys,
  runOption,
  STANDALONE_TABS,
  splitKeys,
} from './keys.ts';
import { unpackInstance } from './payload.ts';

/** Stands for the payload in the address of an instance that no link can hold. */
export const TOO_LARGE = 'too-large';

export type LinkedSource =
  /** `values` has every key that is not known here: the engine checks them. */
  | { kind: 'recipe'; family: string; values: Record<string, string> }
  | { kind: 'own'; instance: Instance };

export interface Link {
  /** None in a study's, a lesson's or an exercise's link, and in one that only adjusts the first screen. */
  source?: LinkedSource;
  options: SolveOptions;
  /** The page's keys, unread. */
  view: Keys;
  notices: Message[];
}

export interface LinkedRun {
  input: Input;
  options: SolveOptions;
}

export function looksLikeLink(text: string): boolean {
  return /^(https?|file):\/\/|(^|[#&])(v|family|graph)(=|%3D)/i.test(text);
}

function noSource(): InputError {
  return new InputError(
    message('the link names no instance (no “family” or “graph”): it may be cut off'),
  );
}

/**
 * The page writes `v` first and the source last (or a `tab` that needs none). So a link that
 * has `v` and no source has lost its end, and is refused.
 */
export function parseLink(text: string): Link {
  const keys = splitKeys(text);
  const [version, family, graph] = ['v', 'family', 'graph'].map((key) => keys.get(key));
  if (version !== undefined && version !== '1') {
    throw new InputError(
      message('unknown version “{0}”: this release reads v=1', excerpt(version)),
    );
  }
  if (family !== undefined && graph !== undefined) {
    throw new InputError(message('the link names two instances: keep “family” or “graph”'));
  }
  const sourceless = family === undefined && graph === undefined;
  const standsAlone = STANDALONE_TABS.includes(keys.get('tab') ?? '');
  if (sourceless && !standsAlone && version !== undefined) throw noSource();

  const link: Link = { options: {}, view: new Map(), notices: [] };
  const others: Keys = new Map();
  for (const [key, value] of keys) {
    const option = runOption(key, value);
    if (option) Object.assign(link.options, option);
    else if (isViewKey(key)) link.view.set(key, value);
    else if (!['v', 'family', 'graph'].includes(key)) others.set(key, value);
  }
  if (family !== undefined) {
    return { ...link, source: { kind: 'recipe', family, values: Object.fromEntries(others) } };
  }
  if (sourceless && !standsAlone && others.size > 0) throw noSource();
  link.notices = [...others.keys()].map((key) =>
    message('ignored the unknown key “{0}”', excerpt(key)),
  );
  if (graph === TOO_LARGE) {
    throw new InputError(message('this instance was too large for a link: open its file instead'));
  }
  if (graph !== undefined) link.source = { kind: 'own', instance: unpackInstance(graph) };
  return link;
}

/** From a whole link, its fragment or a recipe. */
export function readLink(text: string): LinkedRun {
  const { source, options, notices } = parseLink(text);
  if (!source) throw noSource();
  if (source.kind === 'own') return { input: { ...source.instance, notices }, options };
  const recipe = { v: '1', family: source.family, ...source.values };
  return { input: joinKeys(Object.entries(recipe)), options };
}
