// Numbered buttons for the parts of a lesson or the exercises of a set.
import './tasks.css';
import type { JSX } from 'preact';
import type { Work } from '../../../engine/link/work.ts';

interface PagerProps {
  label: string;
  pages: { name: string; state: Work['state']; stateName: string }[];
  current: number;
  onChange: (index: number) => void;
}

export function Pager({ label, pages, current, onChange }: PagerProps): JSX.Element {
  return (
    <ol class="pager" aria-label={label}>
      {pages.map(({ name, state, stateName }, index) => (
        <li key={index}>
          <button
            type="button"
            class={state}
            title={name}
            aria-label={[`${index + 1}. ${name}`, stateName].filter(Boolean).join(', ')}
            aria-current={index === current ? 'step' : undefined}
            onClick={() => onChange(index)}
          >
            {index + 1}
          </button>
        </li>
      ))}
    </ol>
  );
}
