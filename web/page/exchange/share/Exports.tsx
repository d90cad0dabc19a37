import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Segmented } from '../../parts/ui/fields.tsx';
import type { Picture } from '../../picture/export/picture.ts';
import { toSvg } from '../../picture/export/svg.ts';
import { toTikz } from '../../picture/export/tikz.ts';
import { currentPicture } from '../../state/picture.ts';
import { report } from '../../state/run.ts';
import { slide } from '../../state/showing.ts';
import { CopyField } from './CopyField.tsx';
import { toPng } from './png.ts';

const TEXTS = {
  SVG: { extension: 'svg', type: 'image/svg+xml', write: toSvg },
  TikZ: { extension: 'tex', type: 'application/x-tex', write: toTikz },
};
type TextFormat = keyof typeof TEXTS;
const TEXT_FORMATS = Object.keys(TEXTS) as TextFormat[];

/** Makes a file and offers it for download. */
export type Save = (name: string, make: () => Blob | Promise<Blob>) => void;

function AsText({ format }: { format: TextFormat }): JSX.Element {
  const text = useMemo(
    () => TEXTS[format].write(currentPicture() as Picture),
    [format, report.value],
  );
  return <CopyField label={format} text={text} rows={5} testId="share-text" />;
}

/** The step on show, as a figure. */
export function Exports({ save }: { save: Save }): JSX.Element {
  const shown = useSignal<TextFormat | ''>('');
  const picture = (): Picture => currentPicture() as Picture;
  const saveText = (format: TextFormat): void => {
    const { extension, type, write } = TEXTS[format];
    save(`step-${slide.peek()}.${extension}`, () => new Blob([write(picture())], { type }));
  };
  return (
    <>
      <div class="row">
        <Button
          icon="download"
          onClick={() => save(`step-${slide.peek()}.png`, () => toPng(picture()))}
        >
          PNG
        </Button>
        {TEXT_FORMATS.map((format) => (
          <Button key={format} icon="download" onClick={() => saveText(format)}>
            {format}
          </Button>
        ))}
        <Segmented
          label={t('share.text')}
          value={shown.value}
          options={TEXT_FORMATS.map((format) => ({
            value: format,
            label: t('share.text.format', { format }),
          }))}
          onChange={(format) => (shown.value = format === shown.value ? '' : format)}
        />
      </div>
      {shown.value && <AsText format={shown.value} />}
    </>
  );
}
