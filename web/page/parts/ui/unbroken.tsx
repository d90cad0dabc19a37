import type { ComponentChildren } from 'preact';

/** A line must not break inside "2-edge". */
export function unbroken(text: string): ComponentChildren {
  return text.split(/(\d-\p{L}+)/u).map((part, i) =>
    i % 2 === 0 ? (
      part
    ) : (
      <span key={i} class="unbroken">
        {part}
      </span>
    ),
  );
}
