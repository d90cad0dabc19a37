// The system's browsers. Set CHROMIUM or FIREFOX where they are not on PATH.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findBrowser(variable, names) {
  const folders = process.env.PATH.split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  const path = process.env[variable] ?? found;
  if (!path) throw new Error(`Install ${names[0]}, or set ${variable} to its path.`);
  return path;
}

export function chromiumOptions() {
  return {
    executablePath: findBrowser('CHROMIUM', ['chromium', 'chromium-browser', 'google-chrome']),
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update'],
  };
}
