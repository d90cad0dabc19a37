import type { JSX } from 'preact';

/** The page's mark and name. */
export function Logo(): JSX.Element {
  return (
    <h1>
      <svg class="logo" viewBox="0 0 28 28" aria-hidden="true">
        <path class="logo-one" d="M14 4a10 10 0 1 0 8.66 15" />
        <path class="logo-two" d="M14 4a10 10 0 0 1 8.66 15" />
        <circle cx="14" cy="4" r="3" />
        <circle cx="22.66" cy="19" r="3" />
        <circle cx="5.34" cy="19" r="3" />
      </svg>
      tsp12
    </h1>
  );
}
