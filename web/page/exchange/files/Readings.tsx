import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { type Draft, updateDraft } from './opening.ts';

/** A button for each other way to read the draft. */
export function Readings({
  label,
  formats,
}: {
  label: string;
  formats: Draft['format'][];
}): JSX.Element {
  const row = useRef<HTMLDivElement>(null);
  const choose = (format: Draft['format']): void => {
    // These buttons are about to go, and the focus would go with them.
    row.current?.closest('.files')?.querySelector('select')?.focus();
    updateDraft({ format });
  };
  return (
    <div class="row readings" ref={row}>
      <span class="hint">{label}</span>
      {formats.map((format) => (
        <Button key={format} onClick={() => choose(format)}>
          {t(`files.format.${format || 'recognise'}`)}
        </Button>
      ))}
    </div>
  );
}
