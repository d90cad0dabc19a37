import './share.css';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Checkbox } from '../../parts/ui/fields.tsx';
import { describeError, type Text, textOf } from '../../state/messages.ts';
import { report } from '../../state/run.ts';
import { frame } from '../../state/showing.ts';
import type { View } from '../../state/view.ts';
import { addressOf, inFull, pageAddress, sharedView } from '../link/current.ts';
import { CopyField } from './CopyField.tsx';
import { download } from './download.ts';
import { type Embedding, EmbedOptions } from './EmbedOptions.tsx';
import { Exports, type Save } from './Exports.tsx';
import { oneFile } from './one-file.ts';
import { MAX_QR_LENGTH, QrCode } from './QrCode.tsx';
import { escapeMarkup } from './svg.ts';

const FRAME_HEIGHTS = { picture: 460, player: 600, full: 860 };

function snippetOf(address: string, { embed }: Embedding): string {
  const size = `width="100%" height="${FRAME_HEIGHTS[embed]}" style="border:0"`;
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

/** The content of the Share dialog, loaded on demand. */
export function SharePanel(): JSX.Element {
  const current = sharedView.value;
  const { theme, autoplay, loop, tab, source } = current;
  const embed = tab === 'steps' ? 'player' : 'full';
  const embedding = useSignal<Embedding>({ embed, theme, autoplay, loop });
  const bakeEmbedding = useSignal(false);
  const failure = useSignal<Text | null>(null);
  const isStudy = tab === 'experiment';
  if (source.kind === 'none' && !isStudy) return <p>{t('share.nothing')}</p>;

  const plain = inFull(current);
  const { embed: mode } = embedding.value;
  // A frame without tabs shows the steps, and so needs the instance that a study's link leaves out.
  const embedded: View = { ...plain, ...embedding.value, tab: mode === 'full' ? tab : 'steps' };
  const frameAddress = addressOf(embedded);
  const save: Save = async (extension, make) => {
    const name = extension === 'html' ? 'tsp12-view' : `tsp12-step-${frame.peek()}`;
    failure.value = null;
    try {
      download(`${name}.${extension}`, await make());
    } catch (cause) {
      failure.value = describeError(cause);
    }
  };
  return (
    <div class="share">
      <Section title={t('share.link')}>
        <Link address={addressOf(plain)} />
      </Section>
      <Section title={t('share.embed')}>
        <EmbedOptions value={embedding.value} onChange={(value) => (embedding.value = value)} />
        {frameAddress && (
          <CopyField
            label={t('share.embed.field')}
            text={snippetOf(frameAddress, embedding.value)}
            rows={3}
            testId="share-snippet"
          />
        )}
      </Section>
      <Section title={t('share.file')}>
        <div class="row">
          <Button
            icon="download"
            testId="share-file"
            onClick={() => save('html', () => oneFile(bakeEmbedding.value ? embedded : plain))}
          >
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
      {report.value && !isStudy && (
        <Section title={t('share.picture')}>
          <Exports save={save} />
        </Section>
      )}
      {window.parent !== window && <p class="hint">{t('share.framed')}</p>}
      {failure.value && <p role="alert">{textOf(failure.value)}</p>}
    </div>
  );
}
