import type { ComponentChildren, JSX } from 'preact';

interface TableProps {
  label: string;
  head: ComponentChildren[];
  /** The rows. Cells align right, as numbers do, except the first of each row. */
  children: ComponentChildren;
}

export function Table({ label, head, children }: TableProps): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
    <section class="table" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {head.map((cell, column) => (
              <th key={column} scope="col">
                {cell}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </section>
  );
}
