import './share.css';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Checkbox, Field } from '../../parts/ui/fields.tsx';
import { bake } from '../../picture/export/baked.ts';
import { toScorm } from '../../picture/export/scorm.ts';
import { escapeMarkup } from '../../picture/export/svg.ts';
import { activityOf } from '../../state/course.ts';
import { describeError, type Text, textOf } from '../../state/messages.ts';
import { report } from '../../state/run.ts';
import { chapter, isPreparing } from '../../state/showing.ts';
import { isStandalone, updateView, type View, view } from '../../state/view.ts';
import { addressOf, inFull, pageAddress, sharedView } from '../link/current.ts';
import { MAX_CAPTION_LENGTH } from '../link/read.ts';
import { writeView } from '../link/write.ts';
import { CopyField } from './CopyField.tsx';
import { DataExports } from './DataExports.tsx';
import { download } from './download.ts';
import { type Embedding, EmbedOptions } from './EmbedOptions.tsx';
import { Exports, type Save } from './Exports.tsx';
import { Handouts } from './Handouts.tsx';
import { pageSource } from './one-file.ts';
import { MAX_QR_LENGTH, QrCode } from './QrCode.tsx';
import { Worksheets } from './Worksheets.tsx';

const FRAME_HEIGHTS = { picture: 460, player: 600, full: 860 };
/** On a phone a task's tools come under its picture. */
const TASK_FRAME_HEIGHT = 660;

function snippetOf(address: string, { embed }: Embedding, isCourse: boolean): string {
  const height = isCourse && embed === 'player' ? TASK_FRAME_HEIGHT : FRAME_HEIGHTS[embed];
  const size = `width="100%" height="${height}" style="border:0"`;
  const title = escapeMarkup(t('share.frame'));
  return `<iframe src="${escapeMarkup(address)}" title="${title}" ${size} loading="lazy" allowfullscreen></iframe>`;
}

function isLocal(): boolean {
  return /^(|localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
}

function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="stack">
      <h3>{title}</h3>
      {children}
    </section>
  );
}

function Link({ address }: { address: string | null }): JSX.Element {
  if (!address) {
    const cause = t(pageAddress() ? 'share.link.too-large' : 'share.link.no-address');
    return <p data-testid="share-no-link">{cause}</p>;
  }
  const fitsQr = address.length <= MAX_QR_LENGTH;
  return (
    <div class="share-link">
      <div class="stack">
        <CopyField label={t('share.link.field')} text={address} rows={2} testId="share-link" />
        {isLocal() && <p class="hint">{t('share.link.local')}</p>}
        {!fitsQr && <p class="hint">{t('share.link.long', { length: address.length })}</p>}
      </div>
      {fitsQr && <QrCode text={address} />}
    </div>
  );
}

/** They go into the link, and stand over the picture. */
function OwnWords(): JSX.Element {
  return (
    <div class="row own-words">
      {(['title', 'caption'] as const).map((key) => (
        <Field key={key} label={t(`share.${key}`)}>
          {(id) => (
            <input
              id={id}
              type="text"
              maxLength={MAX_CAPTION_LENGTH}
              value={view.value[key]}
              onInput={({ currentTarget }) => updateView({ [key]: currentTarget.value })}
            />
          )}
        </Field>
      ))}
    </div>
  );
}

/** The content of the Share dialog, loaded on demand: the link, and every export. */
export function SharePanel(): JSX.Element {
  const current = sharedView.value;
  const { theme, autoplay, loop, tab, source, work } = current;
  const hasBareForm = tab === 'steps' || tab === 'learn' || tab === 'exercises';
  const embedding = useSignal<Embedding>({
    embed: hasBareForm ? 'player' : 'full',
    theme,
    autoplay,
    loop,
  });
  const bakeEmbedding = useSignal(false);
  const withWork = useSignal(true);
  const withData = useSignal(false);
  const failure = useSignal<Text | null>(null);
  const hasRun = !isStandalone(current);
  const isCourse = hasBareForm && !hasRun;
  if (source.kind === 'none' && hasRun) return <p>{t('share.nothing')}</p>;

  const plain = { ...inFull(current), work: withWork.value ? work : '' };
  const { embed: mode } = embedding.value;
  // Else a frame without tabs shows the steps, and so needs the instance that a study's link leaves out.
  const embedded: View = {
    ...plain,
    ...embedding.value,
    work: '',
    tab: mode === 'full' || hasBareForm ? tab : 'steps',
  };
  const frameAddress = addressOf(embedded);
  const baked = bakeEmbedding.value ? embedded : plain;
  const save: Save = async (name, make) => {
    failure.value = null;
    try {
      download(`tsp12-${name}`, await make());
    } catch (cause) {
      failure.value = describeError(cause);
    }
  };
  const page = async (): Promise<Blob> =>
    new Blob([bake(await pageSource(), writeView(baked))], { type: 'text/html' });
  const scorm = async (): Promise<Blob> =>
    new Blob([toScorm(await pageSource(), writeView(baked))], {
      type: 'application/zip',
    });
  return (
    <div class="share">
      <Section title={t('share.link')}>
        <Link address={addressOf(plain)} />
        {tab === 'exercises' && work && (
          <Checkbox
            label={t('share.work')}
            value={withWork.value}
            onChange={(on) => (withWork.value = on)}
          />
        )}
        {(tab === 'steps' || tab === 'exercises' || tab === 'try') && <OwnWords />}
      </Section>
      <Section title={t('share.embed')}>
        <EmbedOptions
          value={embedding.value}
          isCourse={isCourse}
          onChange={(value) => (embedding.value = value)}
        />
        {frameAddress && (
          <CopyField
            label={t('share.embed.field')}
            text={snippetOf(frameAddress, embedding.value, isCourse)}
            rows={3}
            testId="share-snippet"
          />
        )}
      </Section>
      <Section title={t('share.file')}>
        <div class="row">
          <Button icon="download" testId="share-file" onClick={() => save('view.html', page)}>
            {t('share.file.download')}
          </Button>
          <Checkbox
            label={t('share.file.embedded')}
            value={bakeEmbedding.value}
            onChange={(on) => (bakeEmbedding.value = on)}
          />
        </div>
        <p class="hint">{t('share.file.hint')}</p>
      </Section>
      <Section title={t('share.graded')}>
        <div class="row">
          <Button icon="download" testId="share-scorm" onClick={() => save('scorm.zip', scorm)}>
            {t('share.scorm')}
          </Button>
        </div>
        <p class="hint">
          {t(activityOf(baked).kind === 'view' ? 'share.scorm.unmarked' : 'share.scorm.hint')}
        </p>
      </Section>
      {report.value && hasRun && (
        <Section title={t('share.picture')}>
          <Exports save={save} />
        </Section>
      )}
      {chapter.value && tab === 'steps' && !isPreparing.value && (
        <Section title={t('share.steps')}>
          <Handouts of={chapter.value} save={save} />
        </Section>
      )}
      {tab === 'exercises' && (
        <Section title={t('share.paper')}>
          <Worksheets of={current} save={save} />
          <p class="hint">{t('share.paper.hint')}</p>
        </Section>
      )}
      {failure.value && (
        <p role="alert" ref={(element) => element?.scrollIntoView({ block: 'nearest' })}>
          {textOf(failure.value)}
        </p>
      )}
      {report.value && hasRun && (
        <details onToggle={({ currentTarget }) => (withData.value = currentTarget.open)}>
          <summary data-testid="export">{t('share.data')}</summary>
          {withData.value && <DataExports />}
        </details>
      )}
      {window.parent !== window && <p class="hint">{t('share.framed')}</p>}
    </div>
  );
}
