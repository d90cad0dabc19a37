// Opens whole views: those of links, and the one that the page shows without a link.
import { batch } from '@preact/signals';
import type { Message } from '../../engine/model/types.ts';
import { error, setNotices } from './messages.ts';
import { OPENING_VIEW, openView, type View, view } from './view.ts';

export interface LinkedView {
  view: View;
  notices: Message[];
}

let home = OPENING_VIEW;

export function homeView(): View {
  return home;
}

/** A downloaded page has a view of its own. */
export function setHome(baked: View): void {
  home = baked;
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
