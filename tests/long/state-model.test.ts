import { test } from 'vitest';
import { checkSequences } from '../support/state-model';

test.each([1, 2])('nothing is harmed, leaked or mispriced by 250 random sequences in %i tab(s)', (tabs) =>
  checkSequences(tabs, 250),
);
