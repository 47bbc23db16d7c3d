import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.mjs';

// SIDELOBE_URL points the tests at a server that is already running; otherwise they serve the build in dist/.
const runningServer = process.env.SIDELOBE_URL;
const reports = process.env.SIDELOBE_REPORTS;

export default defineConfig({
  testDir: 'test/browser',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  // A page waits on its solver for much of the time, so two at once fill two cores.
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: reports ? [['list'], ['json', { outputFile: `${reports}/browser.json` }]] : 'list',
  use: {
    baseURL: runningServer,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 60_000,
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
  webServer: runningServer
    ? undefined
    : {
        command: 'node dist/node/sidelobe.js serve --port 0',
        // Playwright takes its base address from the variable that this group names.
        wait: { stdout: /(?<playwright_test_base_url>http:\/\/\S+)/ },
      },
});
