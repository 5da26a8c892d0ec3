import type { Command } from './command';

export const experimentCommand: Command = {
  operands: '[NETWORK...]',
  summary: 'compare the three estimators over repeated runs',
  flags: {},
  run: async () => {},
};
