// An answer in words, for those who cannot see its picture, and for an answer key.
import type { Answer } from '../../../engine/model/exercise.ts';
import type { Edge } from '../../../engine/model/trace.ts';
import { coverOf, KINDS, type Posed } from './kinds.ts';

export function spellEdges(edges: Edge[], areArrows = false): string[] {
  return edges.map((edge) => edge.join(areArrows ? '→' : '–'));
}

/** The cities, or the names of their cycles where it is cycles that are chosen. */
export function spellChosen(posed: Posed, cities: number[]): string[] {
  const { names, cycleOf } = coverOf(posed);
  const areCycles = KINDS[posed.task.kind].inputs[0] === 'cycles';
  return cities.map((city) => (areCycles ? names[cycleOf[city]] : `${city}`));
}

/** Its edges, and then its cities. Empty if it has neither. */
export function spellAnswer(posed: Posed, { edges, cities }: Answer): string {
  const areArrows = KINDS[posed.task.kind].inputs[0] === 'links';
  const lists = [spellEdges(edges, areArrows), spellChosen(posed, cities)];
  return lists
    .map((list) => list.join(', '))
    .filter(Boolean)
    .join('; ');
}
