import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^(?:\w+:(?![\\/]))?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)\b/i;
const LICENCE_SECTION = /\n#+ *licen[cs]e\n(.*?)(?=\n#|$)/is;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/** Writes dist/THIRD-PARTY-NOTICES.txt: the licence of each package that has code in a bundle. */
export function writeNotices(metafiles) {
  const notices = new Set(bundledPackages(metafiles).map(noticeOf));
  const heading = 'Rootline includes the following software, each under its own licence.';
  mkdirSync('dist', { recursive: true });
  writeFileSync(
    'dist/THIRD-PARTY-NOTICES.txt',
    `${[heading, ...[...notices].sort()].join(RULE)}\n`,
  );
}

function bundledPackages(metafiles) {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => PACKAGE_FOLDER.exec(path)?.[1] ?? []);
  return [...new Set(folders)];
}

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  const readAll = (names) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && names.test(entry.name))
      .map((entry) => read(entry.name));

  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readAll(LICENCE_FILE);
  const texts =
    files.length > 0
      ? files
      : readAll(/^readme\b/i).flatMap((readme) => LICENCE_SECTION.exec(readme)?.[1].trim() ?? []);
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but has no licence.`);
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}
