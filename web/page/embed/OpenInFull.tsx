import type { JSX } from 'preact';

/** Sits in a corner of every embed. */
export function OpenInFull(): JSX.Element | null {
  return null;
}
