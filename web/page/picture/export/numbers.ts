/** From the middle of a line to its baseline, by which every viewer places text alike. */
export const BASELINE_EM = 0.34;

/** Two decimals are finer than any screen or printer shows. */
export function short(value: number): number {
  return Math.round(value * 100) / 100;
}

export function groupsOf<Item>(items: readonly Item[], size: number): Item[][] {
  const count = Math.ceil(items.length / size);
  return Array.from({ length: count }, (_, i) => items.slice(i * size, (i + 1) * size));
}
