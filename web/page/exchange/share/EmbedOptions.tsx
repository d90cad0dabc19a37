import type { JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Checkbox, Select, TextField } from '../../parts/ui/fields.tsx';
import { THEMES } from '../../picture/draw/palette.ts';
import { replay } from '../../state/showing.ts';
import type { View } from '../../state/view.ts';

const MODES = ['picture', 'player', 'full'] as const;

export type Embedding = Pick<View, 'theme' | 'autoplay' | 'loop'> & {
  embed: (typeof MODES)[number];
};

interface EmbedOptionsProps {
  value: Embedding;
  /** The lesson and the exercises have no player. */
  isCourse: boolean;
  onChange: (value: Embedding) => void;
}

export function EmbedOptions({ value, isCourse, onChange }: EmbedOptionsProps): JSX.Element {
  const change = (part: Partial<Embedding>): void => onChange({ ...value, ...part });
  const { loop } = value;
  const last = replay.value?.last ?? 0;
  const stepOf = (text: string): number =>
    Math.min(last, Math.max(0, Math.round(Number(text)) || 0));
  return (
    <div class="row">
      <Select
        label={t('share.mode')}
        value={value.embed}
        options={MODES.slice(isCourse ? 1 : 0).map((mode) => ({
          value: mode,
          label: t(isCourse && mode === 'player' ? 'share.mode.alone' : `share.mode.${mode}`),
        }))}
        onChange={(embed) => change({ embed })}
      />
      <Select
        label={t('share.theme')}
        value={value.theme ?? 'auto'}
        options={(['auto', ...THEMES] as const).map((theme) => ({
          value: theme,
          label: t(`share.theme.${theme}`),
        }))}
        onChange={(theme) => change({ theme: theme === 'auto' ? null : theme })}
      />
      {!isCourse && (
        <>
          <Checkbox
            label={t('share.autoplay')}
            value={value.autoplay}
            onChange={(autoplay) => change({ autoplay })}
          />
          <Checkbox
            label={t('share.loop')}
            value={loop !== null}
            onChange={(on) => change(on ? { loop: [0, last], autoplay: true } : { loop: null })}
          />
        </>
      )}
      {loop && (
        <>
          <TextField
            numeric
            label={t('share.loop.first')}
            value={String(loop[0])}
            onChange={(text) => change({ loop: [stepOf(text), Math.max(stepOf(text), loop[1])] })}
          />
          <TextField
            numeric
            label={t('share.loop.last')}
            value={String(loop[1])}
            onChange={(text) => change({ loop: [Math.min(loop[0], stepOf(text)), stepOf(text)] })}
          />
        </>
      )}
    </div>
  );
}
