import { defineConfig } from 'vitest/config';
import { alias } from './vite.config.ts';

export default defineConfig({
  resolve: { alias },
  test: { include: ['tests/web/**/*.test.ts'], testTimeout: 120_000 },
});
