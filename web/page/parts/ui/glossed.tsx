// A text whose terms of the trade explain themselves, under the pointer, a finger or the focus.
import type { ComponentChildren, JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { glossary, type Term } from '../../i18n/glossary.ts';
import { t } from '../../i18n/index.ts';
import { typeset } from './Typeset.tsx';
import { unbroken } from './unbroken.tsx';

const MARGIN = 8;
const NOTE_ID = 'term-note';

/** One note for the page. It lives outside the panels, which would clip it. */
const note = Object.assign(document.createElement('p'), {
  id: NOTE_ID,
  className: 'term-note',
  role: 'tooltip',
});
let owner: HTMLElement | null = null;

function hide(): void {
  owner?.removeAttribute('aria-describedby');
  owner = null;
  note.remove();
}

function show(word: HTMLElement, term: Term): void {
  hide();
  owner = word;
  word.setAttribute('aria-describedby', NOTE_ID);
  note.replaceChildren(
    Object.assign(document.createElement('b'), { textContent: t(term.name) }),
    t(term.meaning),
  );
  (word.closest(':fullscreen:not(html), dialog, main') ?? document.body).append(note);
  const { left, top, bottom } = word.getBoundingClientRect();
  const above = top - note.offsetHeight - MARGIN / 2;
  note.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - note.offsetWidth - MARGIN))}px`;
  note.style.top = `${above >= MARGIN ? above : bottom + MARGIN / 2}px`;
}

addEventListener('keydown', ({ key }) => key === 'Escape' && hide());
addEventListener('pointerdown', ({ target }) => target !== owner && hide());
addEventListener('wheel', hide, { passive: true });

function Word({ term, text }: { term: Term; text: string }): JSX.Element {
  useEffect(() => hide, [term]);
  const open = ({ currentTarget }: { currentTarget: HTMLElement }): void =>
    show(currentTarget, term);
  return (
    <button
      type="button"
      class="term"
      onMouseEnter={open}
      onMouseLeave={hide}
      onFocus={open}
      onClick={open}
      onBlur={hide}
    >
      {text}
    </button>
  );
}

/** With its formulas typeset. Only the first use of a term is marked, and none that is in `seen`. */
export function glossed(text: string, seen = new Set<Term>()): ComponentChildren {
  const { terms, finder } = glossary();
  return typeset(text, (part) => {
    const pieces: ComponentChildren[] = [];
    let end = 0;
    for (const found of part.matchAll(finder)) {
      const term = terms[found.slice(1).findIndex(Boolean)];
      if (seen.has(term)) continue;
      seen.add(term);
      pieces.push(unbroken(part.slice(end, found.index)), <Word term={term} text={found[0]} />);
      end = found.index + found[0].length;
    }
    return [...pieces, unbroken(part.slice(end))];
  });
}
