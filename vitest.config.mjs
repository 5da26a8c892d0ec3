import { defineConfig } from 'vitest/config';
import { corePlugin } from './scripts/core-plugin.mjs';
import { skippedReporter } from './tests/support/skipped.ts';

const project = (name) => ({
  plugins: [corePlugin()],
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    setupFiles: ['tests/support/setup.ts'],
    isolate: false,
    tags: [{ name: 'slow', description: 'Left out of npm test, and run by npm run test:long.' }],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 30_000 } },
  },
});

export default defineConfig({
  test: {
    maxWorkers: '100%',
    reporters: ['default', skippedReporter],
    projects: ['unit', 'browser', 'long', 'package'].map(project),
  },
});
