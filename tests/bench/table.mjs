/** A Markdown table. True and false are whether a target was met. */
export function table(head, rows) {
  const cell = (value) => (value === true ? 'yes' : value === false ? '**no**' : (value ?? ''));
  const line = (cells) => `| ${cells.map(cell).join(' | ')} |`;
  return [line(head), `|${'---|'.repeat(head.length)}`, ...rows.map(line)].join('\n');
}

export const duration = (s) => (s < 1 ? `${(1000 * s).toPrecision(3)} ms` : `${s.toFixed(2)} s`);
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

export async function inTurn(items, work) {
  const results = [];
  for (const item of items) results.push(await work(item));
  return results;
}
