import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { TextField } from '../../parts/ui/fields.tsx';
import { MAX_VARIANTS, toWorksheet } from '../../picture/export/worksheet.ts';
import { courseEngine } from '../../state/course.ts';
import type { View } from '../../state/view.ts';
import type { Save } from './Exports.tsx';

/** The set of a view, to print. */
export function Worksheets({ of, save }: { of: View; save: Save }): JSX.Element {
  const variants = useSignal(1);
  const write = (isKey: boolean) => async (): Promise<Blob> => {
    const theme = of.theme ?? 'light';
    const html = await toWorksheet(courseEngine, { ...of, theme, variants: variants.value, isKey });
    return new Blob([html], { type: 'text/html' });
  };
  return (
    <div class="row">
      <TextField
        numeric
        label={t('share.variants')}
        value={`${variants.value}`}
        onChange={(text) =>
          (variants.value = Math.max(1, Math.min(MAX_VARIANTS, Math.round(Number(text)) || 1)))
        }
      />
      <Button
        icon="download"
        testId="share-handout"
        onClick={() => save('worksheet.html', write(false))}
      >
        {t('share.worksheet')}
      </Button>
      <Button
        icon="download"
        testId="share-answers"
        onClick={() => save('answers.html', write(true))}
      >
        {t('share.answers')}
      </Button>
    </div>
  );
}
