import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

export function chromiumPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = process.env.VIGIL_CHROMIUM
    ? [process.env.VIGIL_CHROMIUM]
    : NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return candidates.find((path) => existsSync(path));
}
