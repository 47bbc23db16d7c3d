// Debian's Chromium, unpacked inside node_modules: it needs no root, and installs nothing on the system.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = 'chromium-headless-shell';
const CACHE = fileURLToPath(new URL('../node_modules/.cache/chromium', import.meta.url));
const ROOT = join(CACHE, 'root');

/** @returns {boolean} */
export function isDebian() {
  return existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

/**
 * Downloads the browser and the libraries that the system lacks; apt checks their signatures.
 * @param {string} folder
 * @returns {string[]} the packages' paths
 */
function download(folder) {
  const lists = join(folder, 'lists');
  const archives = join(folder, 'archives');
  for (const path of [lists, archives]) mkdirSync(join(path, 'partial'), { recursive: true });
  const settings = [`Dir::State::Lists=${lists}`, `Dir::Cache=${folder}`, 'Debug::NoLocking=1', 'Acquire::Retries=3'];
  for (const action of [
    ['update'],
    ['install', '--download-only', '--reinstall', '--no-install-recommends', PACKAGE],
  ]) {
    const { status, stderr } = spawnSync('apt-get', ['-qq', ...settings.flatMap((line) => ['-o', line]), ...action]);
    if (status !== 0) throw new Error(`Could not fetch Debian's ${PACKAGE}. Set SIDELOBE_BROWSER instead.\n${stderr}`);
  }
  return readdirSync(archives)
    .filter((name) => name.endsWith('.deb'))
    .map((name) => join(archives, name));
}

function unpack() {
  console.error(`Fetching Debian's ${PACKAGE} (about 100 MB) into node_modules/.cache`);
  const work = join(CACHE, 'work');
  const unpacked = join(work, 'root');
  rmSync(work, { recursive: true, force: true });
  for (const archive of download(work)) execFileSync('dpkg-deb', ['--extract', archive, unpacked]);
  const fonts = '<dir prefix="relative">usr/share/fonts</dir><cachedir prefix="relative">font-cache</cachedir>';
  writeFileSync(join(unpacked, 'fonts.conf'), `<fontconfig>${fonts}</fontconfig>`);
  // Last, so that an interrupted fetch starts afresh.
  renameSync(unpacked, ROOT);
  rmSync(work, { recursive: true });
}

/** @returns {import('@playwright/test').LaunchOptions} */
export function debianChromium() {
  if (!existsSync(ROOT)) unpack();
  const libraries = readdirSync(ROOT, { recursive: true, encoding: 'utf8' })
    .filter((path) => /^(usr\/)?lib\/[^/]+-linux-[^/]+(\/pulseaudio)?$/.test(path))
    .map((path) => join(ROOT, path));
  const fonts = existsSync('/etc/fonts/fonts.conf') ? {} : { FONTCONFIG_FILE: join(ROOT, 'fonts.conf') };
  return {
    executablePath: join(ROOT, 'usr/lib/chromium', PACKAGE),
    env: { ...process.env, ...fonts, LD_LIBRARY_PATH: libraries.join(':') },
  };
}
