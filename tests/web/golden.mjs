// The links that must show the same run for ever, and the digests that say whether they do.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';

/**
 * By link: digests in `runs` and `studies`, and in `views` some text that the page then shows.
 * Links may be added; a digest never changes.
 */
export const GOLDEN = JSON.parse(readFileSync('tests/data/golden.json', 'utf8'));

/** A slow machine must not cut a run short. */
export const NO_HURRY = 600;

function digest(value) {
  const text = JSON.stringify(value, (_, item) => (ArrayBuffer.isView(item) ? [...item] : item));
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

// Fields are named one by one, so that a release may add others.
const stepFields = (step) =>
  ['kind', 'removed', 'added', 'cost_change', 'allowance', 'charged', 'cities']
    .map((k) => step[k])
    .concat(step.shown.length > 0 ? [step.shown] : []);
const structureFields = ({ cycles, links, matching, successor, groups }) => [
  [cycles, links, matching, successor],
  groups.map((group) => [group.kind, group.cycles]),
];

export function digestsOfRun({ edges, coordinates = [], labels = [] }, report) {
  const { start, steps, structure } = report.trace;
  return {
    instance: digest([report.tour.length, edges, coordinates, labels]),
    trace: digest([start, steps.map(stepFields), structure && structureFields(structure)]),
    tour: digest([report.tour, report.cost]),
  };
}

export function digestOfStudy(rows) {
  const fields = ['n', 'seed', 'optimum', 'patch', 'match', 'triangle_free'];
  return digest(rows.map((row) => fields.map((field) => row[field])));
}
