import { type Command, UsageError } from './command.ts';

export const study: Command = {
  usage: 'tsp12 study [RECIPE]',
  run: () => Promise.reject(new UsageError('study is not built yet')),
};
