import type { JSX } from 'preact';

/** Always mounted in the header, with room for a button or two; the rest belongs in a dialog. */
export function FilePanel(): JSX.Element | null {
  return null;
}
