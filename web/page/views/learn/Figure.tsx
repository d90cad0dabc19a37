// Some steps of a real run, solved on the spot.
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { hrefOf } from '../../exchange/link/href.ts';
import { plainText, t } from '../../i18n/index.ts';
import { FormulaLine } from '../../parts/proof/FormulaLine.tsx';
import { Stage } from '../../parts/stage/Stage.tsx';
import { Button } from '../../parts/ui/Button.tsx';
import { glossed } from '../../parts/ui/glossed.tsx';
import { Pointing } from '../../parts/ui/Typeset.tsx';
import { type ResolvedLink, resolveLink } from '../../picture/algorithms/from-link.ts';
import { layoutFor } from '../../picture/layout/arrange.ts';
import type { Move } from '../../picture/layout/layout.ts';
import { sceneOf, slideOf, withLit, wordsOf } from '../../picture/replay/chapter.ts';
import { language } from '../../state/appearance.ts';
import { assigned, courseEngine, isConfined } from '../../state/course.ts';
import { showError } from '../../state/messages.ts';

const NO_MOVES: Move[] = [];

/** With no `last` it is one picture, and keeps its words to itself. */
export function Figure({ link, last }: { link: string; last?: number }): JSX.Element {
  const resolved = useSignal<ResolvedLink | null>(null);
  const taken = useSignal(0);
  const pointed = useSignal<string | null>(null);
  useEffect(() => {
    resolveLink(courseEngine, link).then((solved) => (resolved.value = solved), showError);
  }, []);
  const shown = resolved.value;
  const slide = (shown?.slide ?? 0) + taken.value;
  const scene = useMemo(
    () => shown && withLit(sceneOf(shown.chapter, slide), shown.chapter, pointed.value),
    [shown, slide, pointed.value, language.value],
  );
  if (!shown || !scene) return <div class="theatre lesson-figure" />;
  const { chapter } = shown;
  const { title, text } = wordsOf(chapter, slide);
  const formula = chapter.slides[slide].formula?.();
  const count = slideOf(chapter, last ?? 0) - shown.slide + 1;
  return (
    <div class="theatre lesson-figure" data-testid="figure">
      <Stage
        scene={scene}
        layout={layoutFor(chapter, shown.layout)}
        moved={NO_MOVES}
        label={last === undefined ? title : plainText(text)}
      />
      {last !== undefined && (
        <Pointing.Provider value={pointed}>
          <div class="lesson-caption caption-body" aria-live="polite">
            <p>
              <b>{title}.</b> {glossed(text)}
            </p>
            {formula && <FormulaLine {...formula} />}
          </div>
          <div class="row lesson-steps">
            {count > 1 && (
              <>
                <Button
                  icon="back"
                  label={t('player.back')}
                  disabled={taken.value === 0}
                  onClick={() => taken.value--}
                />
                <Button
                  icon="forward"
                  testId="figure-forward"
                  disabled={taken.value + 1 >= count}
                  onClick={() => taken.value++}
                >
                  {t('player.forward')}
                </Button>
                <span class="hint">{t('lesson.slide', { at: taken.value + 1, count })}</span>
              </>
            )}
            {!isConfined.value && !assigned.value && <a href={hrefOf(link)}>{t('lesson.open')}</a>}
          </div>
        </Pointing.Provider>
      )}
    </div>
  );
}
