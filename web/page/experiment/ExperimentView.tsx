import type { JSX } from 'preact';

/** Fills the page under the header, inside its `main`. Loaded on demand. */
export function ExperimentView(): JSX.Element {
  return <div class="sheet" />;
}
