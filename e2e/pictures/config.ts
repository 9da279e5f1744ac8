import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

/** `npm run pictures` drives the last build as the browser tests do, and is no part of them. */
export default defineConfig(tests, { testDir: '.', testMatch: 'take.ts', workers: 1 });
