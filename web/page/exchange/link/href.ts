import { view } from '../../state/view.ts';

/** An example's link, keeping the reader's own language, theme and frame. */
export function hrefOf(link: string): string {
  const { lang, theme, embed } = view.value;
  const kept = Object.entries({ lang, theme, embed }).filter(
    ([, value]) => value && value !== 'none',
  );
  return `#${[link, ...kept.map((pair) => pair.join('='))].join('&')}`;
}
