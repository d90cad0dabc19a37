// The whole shareable view as plain data. The page is a function of it.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Algorithm, CoverKind, Instance } from '../../engine/model/types.ts';
import type { Language } from '../i18n/language.ts';
import type { Theme } from '../picture/draw/palette.ts';
import type { Move } from '../picture/layout/layout.ts';
import type { ChapterName } from '../picture/story/chapter.ts';
import type { LayoutName } from '../picture/story/telling.ts';

export const TABS = ['steps', 'compare', 'try', 'edit', 'experiment', 'gallery', 'about'] as const;
export type Tab = (typeof TABS)[number];

export const EMBEDS = ['none', 'picture', 'player', 'full'] as const;
export type Embed = (typeof EMBEDS)[number];

export type Source =
  /** Parameters as written in a recipe; one left out has its default. The engine checks them. */
  | {
      kind: 'recipe';
      family: string;
      values: Record<string, string>;
      /** Picked with the page's controls, which must not lose the guarantee unasked. */
      picked?: true;
    }
  /** Edited or imported. Never changed in place: a new object means a new instance. */
  | { kind: 'own'; instance: Instance }
  /** Nothing to solve, as after a broken link. */
  | { kind: 'none' };

export interface RunOptions {
  algorithm: Algorithm;
  /** Null: the planted cover where there is one, else the optimal. */
  cover: CoverKind | null;
  ties: number;
  polish: boolean;
  lp_bound: boolean;
  time_limit: number;
}

export interface View {
  source: Source;
  options: RunOptions;
  moved: Move[];
  chapter: ChapterName;
  /**
   * Within the chapter. In the run, 0 is the instance, 1 the cover, then come the trace's steps and
   * the result. Null is a run's result, or another chapter's start.
   */
  step: number | null;
  /** Null, here and for `lang` and `theme`: the page chooses. */
  layout: LayoutName | null;
  lang: Language | null;
  theme: Theme | null;
  tab: Tab;
  compared: [Algorithm, Algorithm];
  /** The settings of the Experiment view, which alone reads them. */
  study: Record<string, string>;
  embed: Embed;
  autoplay: boolean;
  /** Playing repeats these steps, both included. */
  loop: [number, number] | null;
}

/** What a link means by each key that it leaves out. */
export const DEFAULT_VIEW: View = {
  source: { kind: 'none' },
  options: {
    algorithm: 'match',
    cover: null,
    ties: 0,
    polish: false,
    lp_bound: false,
    time_limit: 10,
  },
  moved: [],
  chapter: 'run',
  step: null,
  layout: null,
  lang: null,
  theme: null,
  tab: 'steps',
  compared: ['patch', 'match'],
  study: {},
  embed: 'none',
  autoplay: false,
  loop: null,
};

/** The first screen: its run has a star, a chain, an isolated cycle and an impure cycle. */
export const OPENING_VIEW: View = {
  ...DEFAULT_VIEW,
  source: {
    kind: 'recipe',
    family: 'cycles',
    values: { n: '40', longest: '4', impure: '0.2', seed: '21525' },
  },
};

const current = signal<View>(OPENING_VIEW);
const opened = signal<View | null>(null);

export const view: ReadonlySignal<View> = current;

/** The last view that came whole from outside. Heavy work that it asks for is confirmed first. */
export const openedView: ReadonlySignal<View | null> = opened;

/** One field as a signal of its own, so that stepping does not wake what reads only the tab. */
export function viewField<Key extends keyof View>(key: Key): ReadonlySignal<View[Key]> {
  return computed(() => current.value[key]);
}

/** Replaces the view by one from a link, the history or a host page. */
export function openView(next: View): void {
  opened.value = next;
  current.value = next;
}

export function updateView(change: Partial<View>): void {
  current.value = { ...current.peek(), ...change };
}

/** Shows another instance, solved, without what only made sense for the previous one. */
export function setSource(source: Source): void {
  const { options, layout } = current.peek();
  updateView({
    source,
    options: options.cover === 'planted' ? { ...options, cover: null } : options,
    layout: layout === 'coordinates' ? null : layout,
    moved: [],
    step: null,
    loop: null,
  });
}

export function setOptions(change: Partial<RunOptions>): void {
  const { options, layout, moved } = current.peek();
  const followsRun = layout === 'rings' || layout === 'circle';
  updateView({
    options: { ...options, ...change },
    moved: followsRun ? [] : moved,
    step: null,
    loop: null,
  });
}

/** The instance's part of a recipe, as the engine reads it. */
export function recipeText(family: string, values: Record<string, string>): string {
  return new URLSearchParams({ v: '1', family, ...values }).toString();
}
