import { chromium } from '@playwright/test';
import { AGENCIES } from '@server/testing/client';
import { launchOptions } from '../e2e/support/browser';
import { startPulse } from '../e2e/support/pulse';
import { withStudio } from './running-studio';

/** A studio with Georgia's state agency in it, and Chromium on private sound devices. Each `open` is a new profile. */
export function withBrowser(use) {
  return withStudio(async ({ address, join }) => {
    const gema = await join(AGENCIES.gema);
    const pulse = await startPulse();
    const browser = await chromium.launch(launchOptions(pulse));
    const open = () =>
      browser.newPage({ baseURL: address, viewport: { width: 1366, height: 768 }, permissions: ['microphone'] });
    try {
      await use({ gema, join, pulse, open });
    } finally {
      await browser.close();
      await pulse.stop();
    }
  });
}
