// Texts and numbers, in the language in use.
import { fillPattern } from '../../engine/model/errors.ts';
import type { Message } from '../../engine/model/types.ts';
import { catalogue, currentLanguage, type Key } from './catalogue.ts';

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

/** Stands on either side of a formula. It is invisible, so a name loses nothing when it is taken out. */
export const FORMULA_MARK = '\u2063';

/** For where nothing is typeset. */
export function plainText(text: string): string {
  return text.replaceAll(FORMULA_MARK, '');
}

const PLURAL = /\{(\w+), plural, ((?:\w+ \{[^{}]*\} ?)+)\}/g;
const pluralRules = new Map<string, Intl.PluralRules>();

/** `forms` is as in `one {city} other {cities}`. */
function pluralForm(forms: string, count: number): string {
  const rules = pluralRules.get(currentLanguage()) ?? new Intl.PluralRules(currentLanguage());
  pluralRules.set(currentLanguage(), rules);
  const words = Object.fromEntries(
    Array.from(forms.matchAll(/(\w+) \{(.*?)\}/g), ([, category, text]) => [category, text]),
  );
  return words[rules.select(count)] ?? words.other;
}

/** A text of the catalogue, with its values filled in and its formulas marked. */
export function t(key: Key, values: Values = {}): string {
  return catalogue()
    .page[key].replaceAll('`', FORMULA_MARK)
    .replace(PLURAL, (_, name: string, forms: string) => pluralForm(forms, Number(values[name])))
    .replace(/\{(\w+)\}/g, (_, name: string) => {
      const value = values[name];
      return typeof value === 'number' ? formatNumber(value) : value;
    });
}

/** A family or parameter with no text in the catalogue goes by its name in recipes. */
export function nameOf(kind: 'family' | 'parameter' | 'algorithm' | 'cover', name: string): string {
  const key = `${kind}.${name}`;
  return Object.hasOwn(catalogue().page, key) ? t(key as Key) : name;
}

/** An engine's message in the current language, with its line if it has one. */
export function translate({ pattern, args, line }: Message): string {
  const text = fillPattern(catalogue().engine[pattern] ?? pattern, args);
  return line > 0 ? t('error.line', { line: String(line), text }) : text;
}
