import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { jsonLines, scratchFolder, vigil } from '../../support/cli.js';
import { buildEdf } from '../../support/edf.js';

const root = join(import.meta.dirname, '../../..');
const folder = scratchFolder();

function write(name: string, contents) {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const bytes = buildEdf({
  format: 'EDF+D',
  signals: [{ label: 'EEG Fz-REF', rate: 256 }],
  recordOnsets: [0, 1, 70],
  annotations: [{ onset: 0.5, duration: 1, text: 'eyes closed' }],
});
const good = write('good.edf', bytes);
const cut = write('cut.edf', bytes.subarray(0, -10));

describe('vigil info', () => {
  it('describes a recording', () => {
    const { status, stdout, stderr } = vigil('info', good);
    expect([status, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Start: 2021-03-02 04:05:06');
    expect(stdout).toContain('Length: 71 s (0:01:11), of which 3 s recorded');
    expect(stdout).toContain('EEG Fz-REF  256 Hz  uV  768 samples');
    expect(stdout).toContain('at 0.5 s  for 1 s  eyes closed');
  });

  it('prints JSON', () => {
    expect(jsonLines(vigil('info', '--json', good).stdout)).toEqual([
      {
        file: good,
        format: 'EDF+D',
        seconds: 71,
        startTime: '2021-03-02T04:05:06',
        signals: [{ label: 'EEG Fz-REF', rate: 256, unit: 'uV', samples: 768 }],
        segments: [
          { onset: 0, duration: 2 },
          { onset: 70, duration: 1 },
        ],
        annotations: [{ onset: 0.5, duration: 1, text: 'eyes closed' }],
        warnings: [],
      },
    ]);
  });

  it.each([
    ['no such file', join(folder, 'missing.edf')],
    ['is a folder', folder],
    ['is empty', write('empty.edf', '')],
    ['2 of 3 data records', cut],
    ['nor a table of samples', write('page.edf', '<html>Not found</html>')],
  ])('names the file and the cause on one line: %s', (cause, path) => {
    const { status, stdout, stderr } = vigil('info', path);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr.split('\n')).toEqual([expect.stringContaining(cause), '']);
    expect(stderr.split(path)).toEqual(['vigil: ', expect.any(String)]);
  });

  it('goes on after a bad file, in order, and still fails', () => {
    const other = write('other.edf', bytes);
    const { status, stdout } = vigil('info', '--json', other, cut, good);
    expect(status).toBe(1);
    expect(jsonLines(stdout).map(({ file }) => file)).toEqual([other, good]);
  });

  it('reads what remains with --allow-truncated, and warns', () => {
    const { status, stdout, stderr } = vigil('info', '--json', '--allow-truncated', cut);
    const [{ seconds, warnings }] = jsonLines(stdout);
    expect([status, seconds]).toEqual([0, 2]);
    expect(stderr).toBe(`vigil: ${cut}: warning: ${warnings[0]}\n`);
  });

  it("keeps a file's control characters off the terminal", () => {
    const text = 'a\x1b[2J\x9b\x7f\r\u202eb';
    const signals = [{ label: '\x1b[31mFz', unit: '\x07' }];
    const annotations = [{ onset: 0, text }];
    const fields = { version: '\x1b[H' };
    const path = write('odd.edf', buildEdf({ format: 'EDF+C', signals, annotations, fields }));
    const [readable, json] = [vigil('info', path), vigil('info', '--json', path)];
    const printed = readable.stdout + readable.stderr + json.stdout;
    expect(printed).toMatch(/^[ -~\n]+$/);
    expect(jsonLines(json.stdout)[0].annotations[0].text).toBe(text);
  });
});

describe('vigil', () => {
  it('prints its version', () => {
    const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
    expect(vigil('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  });

  it.each([['--help'], ['info', '--help']])('has examples in %s', (...args) => {
    expect(vigil(...args)).toMatchObject({ status: 0, stdout: expect.stringContaining('$ vigil') });
  });

  it.each([
    ['Usage: vigil', []],
    ['unknown command', ['frobnicate']],
    ['missing required argument', ['info']],
    ['unknown option', ['info', '--loud', good]],
  ])('exits with 2 on bad usage: %s', (message, args) => {
    expect(vigil(...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('ends quietly when its reader closes the pipe', async () => {
    const child = spawn(process.execPath, [join(root, 'dist/vigil.js'), 'info', good, good]);
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
    expect([status, stderr.join('')]).toEqual([0, '']);
  });
});
