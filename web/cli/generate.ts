import { INSTANCE_FORMATS } from '../engine/model/formats.ts';
import { spawnEngine } from '../engine/workers/node-engine.ts';
import { type Command, parseFlags, print, UsageError } from './command.ts';
import { READING_FLAGS, READING_USAGE, readingOptions, runsOf } from './input.ts';

export const generate: Command = {
  usage: `tsp12 generate INPUT [options]
  Prints the instance of a recipe or a link, or converts a file.
  --format NAME         ${INSTANCE_FORMATS.join(', ')}; default hcp
${READING_USAGE}`,

  async run(args) {
    const flags = { format: { type: 'string' }, ...READING_FLAGS } as const;
    const { values, positionals } = parseFlags(args, flags, 1);
    if (positionals.length === 0) throw new UsageError('generate needs a recipe, a link or a file');
    const format = values.format ?? 'hcp';
    const engine = spawnEngine();
    let written = 0;
    for await (const { input } of runsOf(engine, positionals[0], readingOptions(values))) {
      if (written++ > 0 && format !== 'graph6' && format !== 'sparse6') {
        throw new UsageError('only the first graph was written: graph6 and sparse6 can hold many');
      }
      await print(await engine.call('write', [input, format]));
      const { notices = [] } =
        typeof input === 'string' ? await engine.call('recipe', [input]) : input;
      for (const notice of notices) console.error(`tsp12: notice: ${notice.text}`);
    }
  },
};
