// Results as text for a terminal.
import type { Result } from '../engine/model/result.ts';
import type { Proof, Report } from '../engine/model/types.ts';

const PROOFS: Record<Proof, string> = {
  size: 'the number of cities',
  'two-matching': 'the 2-matching',
  components: 'components',
  cuts: 'cuts',
  search: 'search',
};
const MOST_CITIES_SHOWN = 200;

export function describeProgress(report: Report): string {
  const { cost, lower_bound, seconds } = report;
  return `${seconds.toFixed(1)} s  tour ${cost}  lower bound ${lower_bound}  gap ${cost - lower_bound}`;
}

function verdict(cost: number, { certified_bound }: Result): string {
  if (cost === certified_bound) return `${cost}, optimal`;
  // Rounded up, since it is a bound.
  const ratio = (Math.ceil((1000 * cost) / certified_bound) / 1000).toFixed(3);
  return `${cost}, not proved best: at most ${ratio} times the optimum`;
}

function cities(tour: number[], labels?: string[]): string {
  const shown = tour.slice(0, MOST_CITIES_SHOWN).map((city) => labels?.[city] ?? city);
  const more = tour.length > shown.length ? ' … (--json gives them all)' : '';
  return shown.join(labels ? ' → ' : ' ') + more;
}

export function describeResult(result: Result & { scored_cost?: number }): string {
  const { polished, labels } = result;
  const stronger = result.certified_bound > result.lower_bound;
  const stop = result.stopped === 'cancelled' ? 'by you' : 'at the time limit';
  const rows: [string, string | number | null | undefined][] = [
    ['instance', `${result.n} cities, ${result.edges} pairs at distance 1`],
    [
      'algorithm',
      `${result.algorithm}, from the ${result.cover} cover of cost ${result.cover_cost}`,
    ],
    ['cost', verdict(result.cost, result)],
    ['polished', polished && verdict(polished.cost, result)],
    ['your tour', result.scored_cost && verdict(result.scored_cost, result)],
    ['lower bound', `${result.lower_bound}, proved by ${PROOFS[result.proof]}`],
    ['subtour LP', result.lp_bound],
    ['certified', stronger ? `no tour costs under ${result.certified_bound}` : null],
    ['guarantee', result.guarantee ?? 'none'],
    ['nodes', result.nodes],
    ['time', `${result.seconds.toFixed(3)} s${result.stopped ? `, stopped ${stop}` : ''}`],
    ['tour', cities(result.tour, labels)],
    ['polished tour', polished && cities(polished.tour, labels)],
    ...result.notices.map((notice): [string, string] => ['notice', notice]),
  ];
  // A city's name must not reach the terminal as a control sequence.
  const printable = (value: unknown): string => String(value).replace(/\p{Cc}/gu, ' ');
  return rows
    .filter(([, value]) => value != null)
    .map(([name, value]) => `${name.padEnd(14)}${printable(value)}\n`)
    .join('');
}
