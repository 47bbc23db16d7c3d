import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { debianChromium, isDebian } from './debianChromium.mjs';

/** @typedef {import('@playwright/test').LaunchOptions} LaunchOptions */

// As on a machine with no GPU: WebGL is emulated, and the rest of the page is composed in plain software.
// And no look-ups of other hosts.
const args = ['--use-angle=swiftshader-webgl', '--enable-unsafe-swiftshader', '--disable-background-networking'];

/** @returns {string | undefined} */
function installedBrowser() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return [
    ...['google-chrome', 'chromium'].flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  ].find((path) => existsSync(path));
}

/**
 * `SIDELOBE_BROWSER` if set, else an installed Chrome or Chromium, else Debian's build or Playwright's, fetched once.
 * @returns {LaunchOptions}
 */
export function launchOptions() {
  const executablePath = process.env.SIDELOBE_BROWSER || installedBrowser();
  if (executablePath) return { executablePath, args };
  if (isDebian()) return { ...debianChromium(), args };
  execSync('npx playwright install --only-shell chromium', { stdio: 'inherit' });
  return { args };
}
