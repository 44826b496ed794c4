import { join } from 'node:path';
import { expect, it } from 'vitest';
import { jsonLines, scratchFolder, vigil } from '../support/cli.js';
import { buildEdf } from '../support/edf.js';
import { writeTree } from '../support/tree.js';

const folder = scratchFolder();

it('detect gives a batch in order, with its options, and goes on after a bad file', () => {
  const files = {
    'long.edf': buildEdf({ seconds: 1200, signals: [{ label: 'Fz-Cz' }] }),
    'bad.edf': '',
    'short.txt': '1\n2\n'.repeat(100),
  };
  const root = writeTree(folder, files);
  const paths = Object.keys(files).map((name) => join(root, name));
  const { status, stdout, stderr } = vigil('detect', '--json', '--rate', '100', ...paths);
  expect(jsonLines(stdout)).toMatchObject([
    { file: paths[0], seconds: 1200 },
    { file: paths[2], seconds: 2 },
  ]);
  expect(stderr).toContain('bad.edf: the file is empty');
  expect(status).toBe(1);
});
