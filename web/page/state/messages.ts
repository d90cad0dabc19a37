// What the page has to tell or ask the user.
import { signal } from '@preact/signals';
import { InputError } from '../../engine/model/errors.ts';
import type { Message } from '../../engine/model/types.ts';
import { t, translate } from '../i18n/index.ts';

/** An engine's message, or a call of `t`: both follow a change of language. */
export type Text = Message | (() => string);

export function textOf(text: Text): string {
  return typeof text === 'function' ? text() : translate(text);
}

/** Shown in the alert until dismissed, or until the user's next run succeeds. */
export const error = signal<Text | null>(null);

export function describeError(cause: unknown): Text {
  if (cause instanceof InputError) return cause.detail;
  if (typeof cause === 'function') return cause as () => string;
  return () =>
    t('error.unexpected', { cause: cause instanceof Error ? cause.message : `${cause}` });
}

/** Takes anything thrown, or a function that gives the text. */
export function showError(cause: unknown): void {
  error.value = describeError(cause);
}

/** By topic, such as `link`. The instance's and the report's own notices are shown anyway. */
export const notices = signal<Record<string, Text[]>>({});

export function setNotices(topic: string, texts: Text[]): void {
  notices.value = { ...notices.peek(), [topic]: texts };
}

export interface Question {
  text: Text;
  answer: (yes: boolean) => void;
}

export const question = signal<Question | null>(null);

/** Asks whether to go on, as `confirm()` would if frames allowed it. A newer question says no. */
export function ask(text: Text): Promise<boolean> {
  question.peek()?.answer(false);
  return new Promise((resolve) => {
    const answer = (yes: boolean): void => {
      question.value = null;
      resolve(yes);
    };
    question.value = { text, answer };
  });
}
