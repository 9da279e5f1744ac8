import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'e2e',
  // The tests listen to sound in real time, and a second browser would starve the first.
  workers: 1,
  timeout: 150_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  // A busy machine can starve the sound server. A test that needed a second try is still reported, as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  use: { viewport: { width: 1366, height: 768 }, actionTimeout: 20_000, screenshot: 'only-on-failure' },
});
