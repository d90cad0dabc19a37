import type { Message } from './types.ts';

/**
 * Text for the user, as in src/graph/message.hpp. The pattern is the key of its translation, so
 * it must be a string literal written directly in the call.
 */
export function message(pattern: string, ...values: (string | number)[]): Message {
  const args = values.map(String);
  return { text: fillPattern(pattern, args), pattern, args, line: 0 };
}

export function fillPattern(pattern: string, args: string[]): string {
  return pattern.replace(/\{(\d)\}/g, (_, index: string) => args[Number(index)]);
}

/** Bad input, or input too large for the memory at hand. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly detail: Message;

  constructor(detail: Message) {
    super(detail.text);
    this.detail = detail;
  }
}
