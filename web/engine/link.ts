// What a link asks the solver for.
import type { Input, SolveOptions } from './types.ts';

const VIEW_KEYS = ['step', 'layout', 'lang', 'theme', 'embed'];

export interface LinkedRun {
  input: Input;
  options: SolveOptions;
}

export function looksLikeLink(text: string): boolean {
  return /(^|[#&])(v|family)=/.test(text);
}

/** From a whole link, its fragment or a recipe. */
export function readLink(link: string): LinkedRun {
  const pairs = link.slice(link.indexOf('#') + 1).split('&');
  const recipe = pairs.filter((pair) => !VIEW_KEYS.includes(pair.split('=')[0]));
  return { input: recipe.join('&'), options: {} };
}
