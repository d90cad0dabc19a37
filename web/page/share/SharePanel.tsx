import type { JSX } from 'preact';

/** The content of the Share dialog, loaded on demand. */
export function SharePanel(): JSX.Element {
  return <p>{location.href}</p>;
}
