import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { mayRunInRealTime } from './e2e/support/real-time';

// A test spends about half its time waiting for sound. Where sound cannot be put first, it needs a core to spare.
const WORKERS_PER_CORE = mayRunInRealTime() ? 2 : 0.5;
const MOST_WORKERS = 8;

export default defineConfig({
  testDir: 'e2e',
  // Each worker has its own browser and sound server, and each test its own studio.
  fullyParallel: true,
  workers: Math.min(Math.ceil(availableParallelism() * WORKERS_PER_CORE), MOST_WORKERS),
  timeout: 240_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  // A busy machine can starve the sound server. A test that needed a second try is still reported, as flaky.
  retries: process.env.CI ? 2 : 0,
  reporter: 'list',
  use: { viewport: { width: 1366, height: 768 }, actionTimeout: 20_000, screenshot: 'only-on-failure' },
});
