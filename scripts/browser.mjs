import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

/** @typedef {import('@playwright/test').LaunchOptions} LaunchOptions */

// As on a machine with no GPU: WebGL is emulated, and the rest of the page is composed in plain software.
// And no look-ups of other hosts.
const args = ['--use-angle=swiftshader-webgl', '--enable-unsafe-swiftshader', '--disable-background-networking'];

/**
 * Unpacks the shared libraries that come with the packaged Chromium.
 * @returns {string} their folder
 */
function packagedLibraries() {
  const folder = join(tmpdir(), 'chromium-libraries');
  if (!existsSync(join(folder, 'lib'))) {
    const archive = readFileSync(new URL('../../bin/al2023.tar.br', import.meta.resolve('@sparticuz/chromium')));
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(archive) });
  }
  return join(folder, 'lib');
}

/**
 * The Chromium that ships inside an npm package, with its own libraries and fonts where the system has none.
 * @returns {Promise<LaunchOptions>}
 */
async function packagedChromium() {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const env = { ...process.env };
  if (spawnSync(executablePath, ['--version']).status !== 0) env.LD_LIBRARY_PATH = packagedLibraries();
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  return { executablePath, args, env };
}

/**
 * A browser that needs no download: `SIDELOBE_BROWSER` if set, the packaged one on x64 Linux, else installed Chrome.
 * @returns {Promise<LaunchOptions>}
 */
export async function launchOptions() {
  if (process.env.SIDELOBE_BROWSER) return { executablePath: process.env.SIDELOBE_BROWSER, args };
  return process.platform === 'linux' && process.arch === 'x64' ? packagedChromium() : { channel: 'chrome', args };
}
