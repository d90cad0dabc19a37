// A study as text: summaries for a terminal, or its rows as JSON or CSV.
import type { Approximation } from '../engine/model/types.ts';
import type { Plan } from '../engine/study/plan.ts';
import { columnOf, csvHeader, csvLine, jsonLine, type StudyRow } from '../engine/study/row.ts';
import {
  duel,
  type Estimate,
  ratioDigits,
  roundRatio,
  summarise,
} from '../engine/study/statistics.ts';

function margin({ margin }: Estimate, digits = 3): string {
  return margin === null ? '' : `±${margin.toFixed(digits)}`;
}

function line(plan: Plan, name: string, cells: string[]): string {
  const nameWidth = Math.max(...labelsOf(plan).map(({ length }) => length));
  const padded = cells.map((cell) => cell.padEnd(3 * ratioDigits(plan.groups) + 17));
  return `${[name.padEnd(nameWidth), ...padded].join('   ').trimEnd()}\n`;
}

function cell(rows: StudyRow[], algorithm: Approximation, digits: number): string {
  const ratio = (value: number, isBound: boolean): string =>
    (isBound ? '≤' : '') + roundRatio(value, isBound, digits).toFixed(digits);
  const summary = summarise(rows, algorithm);
  const mean = ratio(summary.mean, summary.unproved > 0) + margin(summary, digits);
  const worst = ratio(summary.worst, !summary.worstRow.optimal);
  const share = Math.floor((100 * summary.solved) / summary.count);
  const solved = `${summary.unproved > 0 ? '≥' : ''}${share}%`;
  return `${mean.padEnd(2 * digits + 6)} ${worst.padEnd(digits + 3)} ${solved}`;
}

function labelsOf({ groups }: Plan): string[] {
  const [{ keys: first }] = groups;
  const swept = (key: string): boolean => groups.some(({ keys }) => keys[key] !== first[key]);
  const shown = Object.keys(first).filter((key) => key === 'n' || swept(key));
  return groups.map(({ keys }) => shown.map((key) => `${key}=${keys[key]}`).join(' '));
}

function describeHead(plan: Plan): string {
  const { groups, algorithms, seedKey, firstSeed, count, stride } = plan;
  const then = stride > 0 && groups.length > 1 ? `, plus ${stride} at each next line` : '';
  const fixed = Object.entries(groups[0].keys).filter(
    ([key, value]) => key !== seedKey && groups.every(({ keys }) => keys[key] === value),
  );
  return (
    `${fixed.map((pair) => pair.join('=')).join('&')}, ${seedKey === 'seed' ? 'seeds' : 'ties'} ${firstSeed} to ${firstSeed + count - 1}${then}\n` +
    'Cost over the optimum: mean ± 95% confidence, worst, and the share solved optimally.\n\n' +
    line(plan, '', algorithms)
  );
}

function describeRows(plan: Plan, rows: StudyRow[], name: string): string {
  const cells = plan.algorithms.map((algorithm) => cell(rows, algorithm, ratioDigits(plan.groups)));
  return line(plan, name, cells);
}

function describeFoot(plan: Plan, rows: StudyRow[]): string {
  const { algorithms } = plan;
  const unproved = rows.filter((row) => !row.optimal).length;
  const stopped = rows.filter((row) => row.stopped).length;
  const lines = [`Optima proved: ${rows.length - unproved} of ${rows.length}.`];
  if (unproved > 0) lines.push('≤ and ≥ mark figures taken against a lower bound instead.');
  if (stopped > 0) lines.push(`Instances on which a search met the time limit: ${stopped}.`);
  for (const [index, challenger] of algorithms.slice(1).entries()) {
    const result = duel(rows, challenger, algorithms[index]);
    lines.push(
      `${challenger} against ${algorithms[index]}: cheaper on ${result.wins}, dearer on ${result.losses}, ` +
        `saving ${result.mean.toFixed(3)}${margin(result)} on average.`,
    );
  }
  for (const algorithm of algorithms) {
    const { recipe } = summarise(rows, algorithm).worstRow;
    lines.push(`Worst for ${algorithm}: ${recipe}&algorithm=${algorithm}`);
  }
  if (plan.times) {
    const means = [...algorithms, 'exact' as const].map(columnOf).map((run) => {
      const total = rows.reduce((sum, row) => sum + (row.seconds?.[run] ?? 0), 0);
      return `${run} ${((1000 * total) / rows.length).toFixed(3)} ms`;
    });
    lines.push(`Mean time: ${means.join(', ')}.`);
  }
  const isShown = plan.groups.length === 1 && rows.length === plan.count;
  return `${isShown ? '' : describeRows(plan, rows, 'all')}\n${lines.join('\n')}\n`;
}

interface Writer {
  head: string;
  /** Gets rows of one group at a time. */
  add(rows: StudyRow[]): string;
  foot(): string;
}

export function writerOf(
  plan: Plan,
  flags: { json?: boolean; csv?: boolean; 'no-header'?: boolean },
): Writer {
  if (flags.json || flags.csv) {
    return {
      head: flags.csv && !flags['no-header'] ? csvHeader(plan.times, plan.algorithms) : '',
      add: (rows) => rows.map(flags.csv ? csvLine : jsonLine).join(''),
      foot: () => '',
    };
  }
  const all: StudyRow[] = [];
  return {
    head: describeHead(plan),
    add(rows) {
      all.push(...rows);
      if (all.length % plan.count !== 0) return '';
      return describeRows(
        plan,
        all.slice(-plan.count),
        labelsOf(plan)[all.length / plan.count - 1],
      );
    },
    foot: () => describeFoot(plan, all),
  };
}
