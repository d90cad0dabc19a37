// Formulas, from plain text such as "tour ≤ 11/9 · (n + t)" to MathML. Their text stays the same.
import type { ComponentChildren, JSX } from 'preact';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { FORMULA_MARK } from '../../i18n/index.ts';
import { pointedSymbol } from '../../state/showing.ts';
import { unbroken } from './unbroken.tsx';

/** Who hears which letter the reader points at. */
export const Pointing = createContext(pointedSymbol);

const TOKEN =
  /\s*(?:(\d+)\/(\d+)|(\d+(?:[.,\u202f]\d+)*)|(\p{L}{2,}(?: \p{L}{2,})*)|(\p{L})|(\S))/gu;

function Letter({ letter, space }: { letter: string; space: string }): JSX.Element {
  const pointed = useContext(Pointing);
  return (
    <mi
      data-symbol={letter}
      class={pointed.value === letter ? 'pointed' : undefined}
      onPointerEnter={() => (pointed.value = letter)}
      onPointerLeave={(event) => {
        if (event.pointerType !== 'touch') pointed.value = null;
      }}
    >
      {space}
      {letter}
    </mi>
  );
}

export function Typeset({ formula }: { formula: string }): JSX.Element {
  const tokens = Array.from(
    formula.matchAll(TOKEN),
    ([all, above, below, number, word, letter, sign], key) => {
      const space = all.startsWith(' ') ? ' ' : '';
      if (letter) return <Letter key={key} letter={letter} space={space} />;
      if (number) return <mn key={key}>{space + number}</mn>;
      if (word) return <mtext key={key}>{space + word}</mtext>;
      // As operators, brackets would stretch to the tallest fraction of the line.
      if (sign === '(' || sign === ')') return <mtext key={key}>{space + sign}</mtext>;
      if (sign) return <mo key={key}>{space + sign}</mo>;
      return (
        <mfrac key={key}>
          <mrow>
            <mn>{space + above}</mn>
            <mo class="slash">/</mo>
          </mrow>
          <mn>{below}</mn>
        </mfrac>
      );
    },
  );
  return <math class="typeset">{tokens}</math>;
}

/** A sentence, with its formulas typeset. */
export function typeset(
  text: string,
  plain: (part: string) => ComponentChildren = unbroken,
): ComponentChildren {
  return text
    .split(FORMULA_MARK)
    .map((part, i) => (i % 2 === 0 ? plain(part) : <Typeset key={i} formula={part} />));
}
