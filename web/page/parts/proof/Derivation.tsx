import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import type { Chapter } from '../../picture/replay/chapter.ts';
import { goTo } from '../../state/playback.ts';
import { Counts } from './Counts.tsx';
import { FormulaLine } from './FormulaLine.tsx';

/** The lines of a chapter's argument that the reader has reached, and the letters that they use. */
export function Derivation({
  chapter,
  slide,
}: {
  chapter: Chapter;
  slide: number;
}): JSX.Element | null {
  const reached = chapter.slides
    .slice(0, slide + 1)
    .flatMap(({ formula }, at) => (formula ? [{ at, ...formula() }] : []));
  if (reached.length === 0) return null;
  const used = new Set(
    reached.flatMap(({ symbols }) => symbols.match(/(?<!\p{L})\p{L}(?!\p{L})/gu) ?? []),
  );
  return (
    <section class="panel">
      <h2>{t('derivation')}</h2>
      <Counts counts={chapter.counts.filter(({ symbol }) => used.has(symbol))} />
      <ol class="derivation" data-testid="derivation">
        {reached.map(({ at, symbols }) => (
          <li key={at}>
            <button
              type="button"
              aria-label={symbols}
              aria-current={at === slide ? 'step' : undefined}
              onClick={() => goTo(at)}
            >
              <FormulaLine symbols={symbols} />
            </button>
          </li>
        ))}
      </ol>
    </section>
  );
}
