import type { JSX } from 'preact';
import { writeWork } from '../../../engine/link/work.ts';
import { t } from '../../i18n/index.ts';
import { Button } from '../../parts/ui/Button.tsx';
import { Icon } from '../../parts/ui/Icon.tsx';
import { shownAttempt } from '../../state/course.ts';
import { updateView } from '../../state/view.ts';
import { addressOf, inFull, sharedView } from '../link/current.ts';

function openInPlace(): void {
  updateView({ embed: 'full', autoplay: false, loop: null });
}

/** Sits in a corner of every embed. Where no tab can open, the whole page opens in the frame. */
export function OpenInFull(): JSX.Element | null {
  const label = t('embed.open');
  // Browsers keep a frame's storage apart from a tab's, so the lesson's work goes in the link too.
  const work = writeWork(shownAttempt.value?.work ?? []);
  const address = addressOf({ ...inFull(sharedView.value), work });
  if (!address) {
    if (sharedView.value.embed === 'full') return null;
    return <Button kind="quiet" icon="expand" label={label} onClick={openInPlace} />;
  }
  const open = (event: MouseEvent): void => {
    // Only `open` tells whether a sandbox allows new tabs.
    if (self.origin !== 'null') return;
    event.preventDefault();
    if (!window.open(address)) openInPlace();
  };
  return (
    <a
      class="button quiet icon-only"
      href={address}
      target="_blank"
      rel="noopener"
      aria-label={label}
      title={label}
      onClick={open}
    >
      <Icon name="external" />
    </a>
  );
}
