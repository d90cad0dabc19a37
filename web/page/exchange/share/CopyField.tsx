import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Field } from '../../parts/ui/fields.tsx';

interface CopyFieldProps {
  label: string;
  text: string;
  rows: number;
  testId: string;
}

/** Text to take away. It stays selected, for a frame that is denied the clipboard. */
export function CopyField({ label, text, rows, testId }: CopyFieldProps): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const outcome = useSignal<'share.copied' | 'share.selected' | null>(null);
  useEffect(() => {
    outcome.value = null;
  }, [text]);

  async function copy(): Promise<void> {
    area.current?.select();
    try {
      // The old command works in frames and without https, where the clipboard is missing.
      if (!document.execCommand('copy')) await navigator.clipboard.writeText(text);
      outcome.value = 'share.copied';
    } catch {
      outcome.value = 'share.selected';
    }
  }

  return (
    <div class="copy-field">
      <Field label={label}>
        {(id) => (
          <textarea
            id={id}
            ref={area}
            readOnly
            spellcheck={false}
            rows={rows}
            value={text}
            data-testid={testId}
            onFocus={(event) => event.currentTarget.select()}
          />
        )}
      </Field>
      <div class="row">
        <Button icon="copy" testId={`copy-${testId}`} onClick={copy}>
          {t('share.copy')}
        </Button>
        <span class="hint" role="status">
          {outcome.value && t(outcome.value)}
        </span>
      </div>
    </div>
  );
}
