import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Checkbox } from '../../parts/ui/fields.tsx';
import { allChapters } from '../../picture/algorithms/from-link.ts';
import { toBeamer } from '../../picture/export/beamer.ts';
import { toHandout } from '../../picture/export/handout.ts';
import { printChapters, type SlideWriter } from '../../picture/export/print.ts';
import type { Chapter } from '../../picture/replay/chapter.ts';
import { currentLook } from '../../state/picture.ts';
import { engine } from '../../state/runner.ts';
import { hasChapters } from '../../state/showing.ts';
import { view } from '../../state/view.ts';
import type { Save } from './Exports.tsx';

/** Every step, to print or to project. */
export function Handouts({ of, save }: { of: Chapter; save: Save }): JSX.Element {
  const whole = useSignal(false);
  const write = async (writer: SlideWriter, type: string): Promise<Blob> => {
    const chapters = whole.value && hasChapters.value ? await allChapters(engine, of) : [of];
    // Paper is dark only if that was asked for, and not because the reader's system is.
    const look = { ...currentLook(), theme: view.peek().theme ?? 'light' };
    return new Blob([await printChapters(writer, chapters, of.name, look, view.peek())], { type });
  };
  return (
    <div class="row">
      <Button
        icon="download"
        testId="share-handout"
        onClick={() => save('handout.html', () => write(toHandout, 'text/html'))}
      >
        {t('share.handout')}
      </Button>
      <Button
        icon="download"
        testId="share-beamer"
        onClick={() => save('slides.tex', () => write(toBeamer, 'application/x-tex'))}
      >
        {t('share.beamer')}
      </Button>
      {hasChapters.value && (
        <Checkbox
          label={t('share.chapters')}
          value={whole.value}
          onChange={(on) => (whole.value = on)}
        />
      )}
    </div>
  );
}
