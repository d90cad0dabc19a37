import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tests/browser/browsers.mjs';

export default defineConfig({
  testDir: 'tests/browser',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: process.env.CI ? 2 : 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    launchOptions: chromiumOptions(),
    locale: 'en-GB',
    viewport: { width: 1440, height: 900 },
  },
});
