import { defineConfig } from 'vitest/config';
import { catalogues } from './scripts/bundle/catalogues.ts';
import { alias } from './vite.config.ts';

export default defineConfig({
  plugins: [catalogues],
  resolve: { alias },
  test: {
    include: ['tests/web/**/*.test.ts'],
    setupFiles: 'tests/web/setup.ts',
    testTimeout: 120_000,
  },
});
