// What the commands share: flags in, lines out.
import { once } from 'node:events';
import { type ParseArgsConfig, parseArgs } from 'node:util';

export interface Command {
  usage: string;
  run(args: string[]): Promise<void>;
}

/** A mistake on the command line. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;
type Parsed<Known extends Flags> = ReturnType<
  typeof parseArgs<{ options: Known; allowPositionals: true }>
>;

export function parseFlags<const Known extends Flags>(
  args: string[],
  options: Known,
  mostPositionals: number,
): Parsed<Known> {
  let parsed: Parsed<Known>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*/s, ''));
  }
  const extra = parsed.positionals[mostPositionals];
  if (extra !== undefined) throw new UsageError(`unexpected argument “${extra}”`);
  return parsed;
}

export function numberFlag(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (text.trim() !== '' && Number.isFinite(value)) return value;
  throw new UsageError(`--${name} takes a number, not “${text}”`);
}

/** Waits for a slow reader, so that a long output is not held in memory. */
export async function print(text: string | Uint8Array): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}
