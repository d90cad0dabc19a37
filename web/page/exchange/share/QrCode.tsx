import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { t } from '../../i18n/index.ts';

/** A code holds three times this, but no phone reads that from the back of a hall. */
export const MAX_QR_LENGTH = 1000;
const QUIET_ZONE = 4;

/** Dark on light in either theme, as scanners expect. A click fills the window with it. */
export function QrCode({ text }: { text: string }): JSX.Element {
  const large = useSignal(false);
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { border: QUIET_ZONE, boostEcc: true });
    const squares = data.flatMap((row, y) => row.map((on, x) => (on ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [text]);
  return (
    <button
      type="button"
      class="qr"
      aria-pressed={large.value}
      data-testid="share-qr"
      onClick={() => (large.value = !large.value)}
    >
      <svg viewBox={`0 0 ${size} ${size}`} shape-rendering="crispEdges" aria-hidden="true">
        <rect width={size} height={size} fill="#fff" />
        <path d={path} fill="#000" />
      </svg>
      <span class="hint">{t(large.value ? 'share.qr.shrink' : 'share.qr.enlarge')}</span>
    </button>
  );
}
