import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import {
  expectAccessible,
  LAPTOP,
  reloadOffline,
  screenshot,
  useApp,
} from '../../support/browser.js';
import { scratchFolder } from '../../support/cli.js';
import { buildEdf } from '../../support/edf.js';
import { corpusPath, describeWith } from '../../support/needs.js';
import {
  HOSTILE_LABEL,
  HOSTILE_TEXT,
  seizureScript,
  syntheticEdf,
  syntheticSignals,
} from '../../support/review-files.js';
import { brainVision, nihonKohden } from '../../support/vendors.js';
import { during, spikeWave, wavesEdf } from '../../support/waves.js';
import { restingEeg, temporalEdf } from '../screening/helpers.js';
import { download as saved } from './helpers.js';

async function choose(page: Page, button: string, files: Parameters<Page['setInputFiles']>[1]) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('button', { name: button }).click(),
  ]);
  await chooser.setFiles(files);
}

const upload = (name: string, buffer: Buffer) => ({
  name,
  buffer,
  mimeType: 'application/octet-stream',
});
const rows = (page: Page, name: string) =>
  page.getByRole('list', { name }).getByRole('listitem').allInnerTexts();
const pageFrom = (page: Page, time: string) =>
  page.getByRole('img', { name: `EEG from ${time}` }).waitFor();

describeWith(['chromium', 'corpus'], "the clinician's view", () => {
  const app = useApp();
  const scratch = scratchFolder();

  it('screens a folder offline, sends nothing, and goes on past a bad file', async () => {
    const folder = join(scratch, 'clinic');
    mkdirSync(join(folder, 'ward'), { recursive: true });
    writeFileSync(join(folder, 'a-broken.edf'), Buffer.alloc(600, 1));
    writeFileSync(
      join(folder, 'b-rest.edf'),
      readFileSync(corpusPath('screening/guinea-bissau/gb006.edf')),
    );
    writeFileSync(join(folder, 'b-rest_events.tsv'), 'onset\tduration\n');
    writeFileSync(join(folder, 'ward/c-night.edf'), syntheticEdf(seizureScript(100, 50)));

    const page = await app.open('clinician', { serviceWorkers: 'allow' });
    await reloadOffline(page);
    const sent: string[] = [];
    page.context().on('request', (request) => {
      if (request.method() !== 'GET' || !request.url().startsWith(app.url))
        sent.push(request.url());
    });
    await choose(page, 'Choose a folder', folder);
    await page.getByText('2 recordings ranked, 1 not analysed.').waitFor();

    const [first, second] = await rows(page, 'Read first');
    expect(first).toMatch(/ward\/c-night\.edf\s+1 alarm/);
    expect(second).toMatch(/b-rest\.edf\s+(Epilepsy|Healthy)-like, score 0\.\d\d/);
    expect(await rows(page, 'Not analysed')).toEqual([
      expect.stringMatching(/a-broken\.edf\s+This is not a kind of file.* EDF.*\(Detail: \w/),
    ]);
    expect(await page.getByText('Passed over').innerText()).toContain('1 file');
    expect(sent).toEqual([]);
    await expectAccessible(page);
    await screenshot(page, 'clinician-list');
  });

  it('ranks notes and spike-wave first, takes an age, and goes on past a channel not in volts', async () => {
    const eeg = restingEeg(40, { hz: 7 });
    const quiet = () => 0;
    // A burst of 3 s would raise the alarm too.
    const bursts = during(10, 2, spikeWave(3));
    const annotations = [{ onset: 5, text: 'Seizure' }];
    const signals = [
      { label: 'Fz-Cz', values: eeg },
      { label: 'F7-T7', values: eeg, unit: 'mmHg' },
      { label: 'F8-T8', values: eeg },
    ];
    const page = await app.open('clinician');
    await choose(page, 'Choose files', [
      upload('unit.edf', buildEdf({ seconds: 40, signals })),
      upload('slow.edf', temporalEdf(eeg)),
      upload('bursts.edf', wavesEdf(20, { 'F7-T7': bursts, 'F8-T8': bursts })),
      upload('noted.edf', wavesEdf(10, { 'F7-T7': quiet, 'F8-T8': quiet }, { annotations })),
    ]);
    await page.getByText('4 recordings ranked.').waitFor();
    expect(await rows(page, 'Read first')).toEqual([
      expect.stringMatching(/^noted\.edf/),
      expect.stringMatching(/^bursts\.edf\s+1 spike-wave burst/),
      expect.stringMatching(/^slow\.edf\s+Epilepsy-like[^]*rhythm is slow[^]*assumes an adult/),
      expect.stringMatching(/^unit\.edf\s+Inconclusive[^]*mmHg/),
    ]);

    await page.getByLabel('Age in years, for slow.edf').fill('8');
    await page.keyboard.press('Enter');
    await page.getByText('At the age of 8 there is no verdict').waitFor();
    await expectAccessible(page);
    await screenshot(page, 'clinician-age');
  });

  it("opens vendors' files with their parts, and asks about scale and code page", async () => {
    const wave = (steps: number) =>
      Array.from({ length: 5000 }, (_, i) => Math.round(steps * Math.sin(i / 5)));
    const parts = {
      ...brainVision('a', { channels: { Fz: wave(80), Cz: wave(30) } }),
      ...nihonKohden('b', {
        blocks: [{ clock: '040500', channels: [wave(3), wave(4)] }],
        notes: [['000005', '\xcf\xf0\xe8\xf1\xf2\xf3\xef']],
      }),
      'c.lay': '[FileInfo]',
    };
    const page = await app.open('clinician');
    await choose(
      page,
      'Choose files',
      Object.entries(parts).map(([name, content]) => upload(name, Buffer.from(content))),
    );
    expect(await page.getByLabel('Multiply the samples by').inputValue()).toBe('100');
    await page.getByLabel('Language of the notes').selectOption({ label: 'Cyrillic' });
    await expectAccessible(page);
    await screenshot(page, 'clinician-scale');
    await page.getByRole('button', { name: 'Analyse' }).click();
    await page.getByText('2 recordings ranked, 1 not analysed.').waitFor();
    expect((await rows(page, 'Read first')).join()).toMatch(/b\.EEG[^]*noted/);
    expect(await rows(page, 'Not analysed')).toEqual([expect.stringContaining('Persyst')]);
    await page.getByRole('link', { name: 'a.vhdr' }).click();
    await pageFrom(page, '0:00:00');
  });

  it('moves through the traces by keyboard, and keeps text from a file as text', async () => {
    const signals = syntheticSignals({
      ...seizureScript(260, 50, 200),
      channels: ['Fz-Cz', 'F7-T7', 'F8-T8', `EEG ${HOSTILE_LABEL}-Q1`],
    });
    const annotations = [
      { onset: 56, text: HOSTILE_TEXT },
      { onset: 120, text: 'Zorglub coughs' },
    ];
    const name = '<img src=x id=x>.edf';
    const page = await app.open('clinician', { viewport: LAPTOP });
    await choose(
      page,
      'Choose files',
      upload(name, syntheticEdf({ seconds: 260 }, { signals, annotations })),
    );
    await page.getByRole('link', { name }).click();
    await page.getByText('The report is ready').waitFor();
    await page.getByText(/^2 possible seizures.*As for the background: .*not slowed/).waitFor();
    expect(await page.getByText('Healthy-like').count()).toBe(0);

    const traces = page.getByRole('application');
    for (const [keys, time] of [
      [['End'], '0:04:10'],
      [['p'], '0:03:'],
      [['Home', 'ArrowRight', 'ArrowRight', 'ArrowLeft', 'Shift+ArrowRight'], '0:00:11'],
      [['-'], '0:00:11 to 0:00:26'],
    ] as const) {
      for (const key of keys) await traces.press(key);
      await pageFrom(page, time);
    }
    await traces.press('n');
    await traces.locator('.event').first().waitFor();
    await page.getByLabel('Between traces').selectOption({ label: '200 µV' });
    await traces.press('ArrowUp');
    await traces.getByText('150 µV').waitFor();
    await page.getByRole('slider').fill('55');
    await pageFrom(page, '0:00:55');
    expect(await traces.textContent()).toContain(HOSTILE_TEXT.slice(0, 30));
    expect(await traces.textContent()).toContain(HOSTILE_LABEL.slice(0, 9));
    expect(await page.locator('#x').count()).toBe(0);
    await expectAccessible(page);
    await screenshot(page, 'clinician-traces');

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Save the report' }).click(),
    ]);
    const [report] = await Promise.all([
      page.context().waitForEvent('page'),
      page.getByRole('button', { name: 'Open to read or print' }).click(),
    ]);
    await report.getByRole('heading', { name: 'Notes in the file' }).waitFor();
    expect(await report.title()).toBe(`EEG review · ${name}`);
    expect(await report.getByRole('cell', { name: HOSTILE_TEXT }).count()).toBe(1);
    expect(await report.locator('#x, script, img').count()).toBe(0);
    expect(readFileSync(await download.path(), 'utf8')).toContain('2 alarms to review');
    await expectAccessible(report);

    expect(await report.content()).not.toContain('Zorglub');
    await page.getByLabel('Show the file’s notes in full').check();
    const full = (await saved(page, 'Save the report')).buffer.toString();
    expect(full).toContain('Zorglub coughs');
    expect(full).not.toContain('[…]');
  });

  it('asks for the rate, unit and names of a dropped table, and seeks in it', async () => {
    const signals = syntheticSignals(seizureScript(100, 50));
    const table = signals[0].values
      .map((_, row) => signals.map(({ values }) => (values[row] / 1000).toFixed(4)).join(','))
      .join('\n');
    const page = await app.open('clinician');
    await page.getByRole('button', { name: 'Choose files' }).waitFor();
    await page.evaluate((contents) => {
      const dataTransfer = new DataTransfer();
      for (const name of ['one.csv', 'two.csv']) dataTransfer.items.add(new File([contents], name));
      document.body.dispatchEvent(
        new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
      );
    }, table);

    await page.getByLabel('Use this for 1 other file').waitFor();
    await page.getByLabel('Sampling rate').fill('250');
    await page.getByLabel('Unit of the samples').selectOption({ label: 'Millivolts (mV)' });
    await page.getByLabel('Channel names').fill('Fz-Cz, F7-T7');
    await page.getByRole('button', { name: 'Analyse' }).click();
    await page.getByRole('alert').getByText('2 channel names are given').waitFor();
    await expectAccessible(page);
    await screenshot(page, 'clinician-question');

    await page.getByLabel('Channel names').fill('Fz-Cz, F7-T7, F8-T8');
    await page.getByLabel('Use this for 1 other file').check();
    await page.getByRole('button', { name: 'Analyse' }).click();
    await page.getByText('2 recordings ranked.').waitFor();
    expect(await rows(page, 'Read first')).toEqual(
      ['one', 'two'].map((name) => expect.stringMatching(`${name}.csv\\s+1 alarm`)),
    );
    await page.getByRole('link', { name: 'two.csv' }).click();
    await page.getByRole('application').press('End');
    await pageFrom(page, '0:01:35');
    expect((await page.locator('.trace').first().getAttribute('d'))!.length).toBeGreaterThan(1000);
  });
});
