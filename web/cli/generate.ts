import { type Command, UsageError } from './command.ts';

export const generate: Command = {
  usage: 'tsp12 generate RECIPE [--format NAME]',
  run: () => Promise.reject(new UsageError('generate is not built yet')),
};
