import type { JSX } from 'preact';
import type { Formula } from '../../picture/replay/formula.ts';
import { Typeset } from '../ui/Typeset.tsx';

/** In symbols, then in the run's numbers. Neither ever wraps: a long one gets smaller type. */
export function FormulaLine({ symbols, numbers }: Formula): JSX.Element {
  const letters = Math.max(symbols.length, numbers?.length ?? 0);
  return (
    <span class="formula-line" style={{ '--letters': letters }}>
      <Typeset formula={symbols} />{' '}
      {numbers && (
        <span class="formula-numbers">
          <Typeset formula={numbers} />
        </span>
      )}
    </span>
  );
}
