// The one message table. Each area of the page keeps its own part of it.
import { fillPattern } from '../../engine/model/errors.ts';
import type { Message } from '../../engine/model/types.ts';
import { core } from './engine/core.ts';
import { exact } from './engine/exact.ts';
import { io } from './engine/io.ts';
import { link } from './engine/link.ts';
import { study } from './engine/study.ts';
import { teach } from './engine/teach.ts';
import { currentLanguage } from './language.ts';
import type { LATER } from './later.ts';
import { algorithms } from './page/algorithms.ts';
import { files } from './page/files.ts';
import { narration } from './page/narration.ts';
import { picture } from './page/picture.ts';
import { proof } from './page/proof.ts';
import { setup } from './page/setup.ts';
import { shell } from './page/shell.ts';
import { steps } from './page/steps.ts';
import type { Entry, Patterns } from './table.ts';

const FIRST = {
  ...shell,
  ...algorithms,
  ...setup,
  ...picture,
  ...steps,
  ...narration,
  ...proof,
  ...files,
};
export const MESSAGES = FIRST as typeof FIRST & typeof LATER;

/** Completes the table. ui/lazy.tsx waits for this before it shows anything. */
export async function loadLaterMessages(): Promise<void> {
  Object.assign(MESSAGES, (await import('./later.ts')).LATER);
}

export const FRENCH_PATTERNS: Patterns = { ...core, ...io, ...exact, ...link, ...study, ...teach };

export type Key = keyof typeof MESSAGES;
export type Values = Record<string, string | number>;

const formats = new Map<string, Intl.NumberFormat>();

/** With `digits` decimals; without, as many as it needs up to three. */
export function formatNumber(value: number, digits?: number): string {
  const key = `${currentLanguage()} ${digits}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(currentLanguage(), {
      minimumFractionDigits: digits,
      maximumFractionDigits: digits ?? 3,
    });
  formats.set(key, format);
  return format.format(value);
}

/** With three decimals, or as many more as it takes not to pass for 1. A bound is rounded up. */
export function formatRatio(cost: number, bound: number, isBound = false): string {
  const digits = Math.max(3, cost > bound ? Math.ceil(Math.log10(bound / (cost - bound))) : 0);
  const scale = 10 ** digits;
  return formatNumber(isBound ? Math.ceil((scale * cost) / bound) / scale : cost / bound, digits);
}

export function formatSeconds(seconds: number): string {
  if (seconds >= 1) return `${formatNumber(seconds, 2)}\u00a0s`;
  return `${formatNumber(1000 * seconds, seconds < 0.01 ? 1 : 0)}\u00a0ms`;
}

function isKey(text: string): text is Key {
  return Object.hasOwn(MESSAGES, text);
}

function isSingular(count: number): boolean {
  return currentLanguage() === 'fr' ? Math.abs(count) < 2 : count === 1;
}

/** French sets a space before its tall punctuation, at which a line must not break. */
function bindPunctuation(text: string): string {
  return currentLanguage() === 'fr' ? text.replace(/ (?=[:;?!»%])|(?<=«) /g, '\u00a0') : text;
}

/** Stands on either side of a formula. Unlike a backquote, it is in no city's name. */
export const FORMULA_MARK = '\u2063';

function markFormulas(pattern: string): string {
  return pattern.replaceAll('`', FORMULA_MARK);
}

/** For where nothing is typeset. */
export function plainText(text: string): string {
  return text.replaceAll(FORMULA_MARK, '');
}

/** A text of the table, in the current language. */
export function t(key: Key, values?: Values): string {
  return say(MESSAGES[key], values);
}

/** As `t`, for a text that loads with the code that says it. */
export function say(entry: Entry, values: Values = {}): string {
  return markFormulas(bindPunctuation(entry[currentLanguage()])).replace(
    /\{(\w+)(?:\|([^|}]*)\|([^|}]*))?\}/g,
    (_, name: string, one?: string, many?: string) => {
      const value = values[name];
      if (one !== undefined && many !== undefined) return isSingular(Number(value)) ? one : many;
      return typeof value === 'number' ? formatNumber(value) : value;
    },
  );
}

/** A family or parameter with no entry in the table goes by its name in recipes. */
export function nameOf(kind: 'family' | 'parameter' | 'algorithm' | 'cover', name: string): string {
  const key = `${kind}.${name}`;
  return isKey(key) ? t(key) : name;
}

/** An engine's message in the current language, with its line if it has one. */
export function translate({ pattern, args, line }: Message): string {
  const local = currentLanguage() === 'fr' ? (FRENCH_PATTERNS[pattern] ?? pattern) : pattern;
  const text = fillPattern(bindPunctuation(local), args);
  return line > 0 ? t('error.line', { line: String(line), text }) : text;
}
