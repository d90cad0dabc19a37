// A study as text: summaries for a terminal, or its rows as JSON or CSV.
import type { Studied } from '../engine/study.ts';
import type { Group, Plan } from '../engine/study-plan.ts';
import { COLUMNS, csvHeader, csvLine, jsonLine, type StudyRow } from '../engine/study-row.ts';
import { duel, type Estimate, roundRatio, summarise } from '../engine/study-statistics.ts';

const LABEL_WIDTH = 24;
const CELL_WIDTH = 28;

function ratio(value: number, isBound: boolean): string {
  return (isBound ? '≤' : '') + roundRatio(value, isBound).toFixed(3);
}

function margin({ margin }: Estimate): string {
  return margin === null ? '' : `±${margin.toFixed(3)}`;
}

function line(label: string, cells: string[]): string {
  const padded = cells.map((cell) => ` ${cell}`.padEnd(CELL_WIDTH));
  return `${(label.padEnd(LABEL_WIDTH) + padded.join('')).trimEnd()}\n`;
}

function cell(rows: StudyRow[], algorithm: Studied): string {
  const summary = summarise(rows, algorithm);
  const mean = ratio(summary.mean, summary.unproved > 0) + margin(summary);
  const share = Math.floor((100 * summary.solved) / summary.count);
  const solved = `${summary.unproved > 0 ? '≥' : ''}${share}%`;
  return `${mean.padEnd(12)} ${ratio(summary.worst, !summary.worstRow.optimal).padEnd(6)} ${solved}`;
}

function label(plan: Plan, { keys }: Group): string {
  const swept = (key: string): boolean =>
    plan.groups.some((other) => other.keys[key] !== keys[key]);
  const shown = Object.keys(keys).filter((key) => key === 'n' || swept(key));
  return shown.map((key) => `${key}=${keys[key]}`).join(' ');
}

function describeHead({ groups, algorithms, seedKey, firstSeed, count, stride }: Plan): string {
  const then = stride > 0 && groups.length > 1 ? `, plus ${stride} at each next line` : '';
  const fixed = Object.entries(groups[0].keys).filter(
    ([key, value]) => key !== seedKey && groups.every(({ keys }) => keys[key] === value),
  );
  return (
    `${fixed.map((pair) => pair.join('=')).join('&')}, ${seedKey === 'seed' ? 'seeds' : 'ties'} ${firstSeed} to ${firstSeed + count - 1}${then}\n` +
    'Cost over the optimum: mean ± 95% confidence, worst, and the share solved optimally.\n\n' +
    line('', algorithms)
  );
}

/** Of one group of the plan, or with none, of all. */
function describeRows(plan: Plan, rows: StudyRow[], group?: Group): string {
  const cells = plan.algorithms.map((algorithm) => cell(rows, algorithm));
  return line(group ? label(plan, group) : 'all', cells);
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
    const means = [...algorithms.map((name) => COLUMNS[name]), 'exact' as const].map((run) => {
      const total = rows.reduce((sum, row) => sum + (row.seconds?.[run] ?? 0), 0);
      return `${run} ${((1000 * total) / rows.length).toFixed(3)} ms`;
    });
    lines.push(`Mean time: ${means.join(', ')}.`);
  }
  return `${plan.groups.length > 1 ? describeRows(plan, rows) : ''}\n${lines.join('\n')}\n`;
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
      head: flags.csv && !flags['no-header'] ? csvHeader(plan.times) : '',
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
      return describeRows(plan, all.slice(-plan.count), plan.groups[all.length / plan.count - 1]);
    },
    foot: () => describeFoot(plan, all),
  };
}
