// Opens links, from the address or from a host page.
import { batch } from '@preact/signals';
import { error, setNotices } from '../../state/messages.ts';
import { OPENING_VIEW, openView, type View, view } from '../../state/view.ts';
import { type LinkedView, readView } from './read.ts';

/** The element in which a downloaded page keeps its view, as a fragment. */
export const BAKED_VIEW_ID = 'tsp12-view';

let home: View | undefined;

/** What the page shows without a link. */
export function homeView(): View {
  if (!home) {
    const baked = document.getElementById(BAKED_VIEW_ID)?.textContent;
    home = baked ? readView(baked).view : OPENING_VIEW;
  }
  return home;
}

export function openLinked({ view: linked, notices }: LinkedView): void {
  batch(() => {
    error.value = null;
    setNotices('link', notices);
    openView(linked);
  });
}

/** The first screen, in the present language, theme and frame. */
export function openHome(): void {
  const { lang, theme, embed } = view.peek();
  openLinked({ view: { ...homeView(), lang, theme, embed }, notices: [] });
}
