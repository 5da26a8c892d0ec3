// The reference folder beside the checkout holds other people's files, which may not be copied here.
// A run that lacks it must not pass for a whole one.
import { resolve } from 'node:path';

export const sharedPath = (path) => resolve(process.env.LAYERCUT_SHARED ?? '../shared', path);

/** Ends the name of a suite that is skipped for want of the folder. */
export const SKIPPED = ' (skipped: no real networks)';

const RULE = '!'.repeat(100);

/** A Vitest reporter. It prints as the process ends, and so after the summary and any failures. */
export const skippedReporter = {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap(({ children, relativeModuleId }) =>
      [...children.allSuites()]
        .filter(({ name }) => name.endsWith(SKIPPED))
        .map(({ name }) => `  ${relativeModuleId}: ${name.replace(SKIPPED, '')}`),
    );
    if (skipped.length === 0) return;
    const lines = [
      'THE TESTS ON REAL NETWORKS DID NOT RUN. Skipped:',
      ...skipped.sort(),
      `They read the folder ${sharedPath('real-networks')}, which does not exist.`,
      'Put it there, or set LAYERCUT_SHARED to the folder that holds real-networks, and run again.',
    ];
    process.once('exit', () => console.error(['', RULE, ...lines, RULE].join('\n')));
  },
};
