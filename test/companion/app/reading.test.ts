// A clinician's work from end to end, in French. Every label comes from the modules of words.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { beforeAll, expect, it } from 'vitest';
import { text } from '../../../companion/app/clinician/text.fr.js';
import { text as appText } from '../../../companion/app/text.fr.js';
import { labelsFromAnnotations } from '../../../companion/labels/from-annotations.js';
import { parseEventsTsv } from '../../../companion/labels/read-events.js';
import { openRecording } from '../../../companion/recording/open.js';
import { text as reportText } from '../../../companion/report/text.fr.js';
import {
  expectAccessible,
  LAPTOP,
  PATIENCE,
  reloadOffline,
  screenshot,
  useApp,
} from '../../support/browser.js';
import { scratchFolder } from '../../support/cli.js';
import { buildEdf } from '../../support/edf.js';
import { REFERENTIAL } from '../../support/focus.js';
import { describeWith } from '../../support/needs.js';
import { seizureScript, syntheticEdf } from '../../support/review-files.js';
import { button, chooseFile, download, MARKUP } from './helpers.js';

const { errors } = appText;
const locale = 'fr-FR';
const IMPRESSION = `=Crise généralisée; à revoir. ${MARKUP}`;
const sine = (hz: number, microvolts: number) => (seconds: number) =>
  microvolts * Math.sin(2 * Math.PI * hz * seconds);

/** O1 alone has 10 Hz of 80 µV from peak to peak. The flashes are from 2 s to 4 s. */
const routineEdf = (microvolts = 40) =>
  buildEdf({
    seconds: 12,
    signals: [
      ...REFERENTIAL.map((label) => ({
        label,
        values: label === 'O1' ? sine(10, microvolts) : sine(5, 8),
      })),
      { label: 'EOG left', values: sine(2, 30) },
      { label: 'ECG', values: sine(8, 500) },
      { label: 'Photic', unit: '', values: (s) => Number(s >= 2 && s < 4 && s % 0.2 < 0.02) },
    ],
  });
const upload = (buffer: Buffer, name = 'routine.edf') => ({ name, buffer, mimeType: 'a/b' });

/** As from a file manager. A script's own DataTransfer cannot hold a folder. */
async function drop(page: Page, folder: string) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 200, data });
}

/** Along one trace, on the first page of 10 s. */
async function dragRuler(page: Page, channel: string, from: number, to: number) {
  const traces = page.getByRole('application');
  await traces.scrollIntoViewIfNeeded();
  const name = (await traces.getByText(channel, { exact: true }).boundingBox())!;
  const box = (await traces.boundingBox())!;
  const xAt = (seconds: number) => box.x + 76 + ((box.width - 76) * seconds) / 10;
  await page.mouse.move(xAt(from), name.y + name.height / 2);
  await page.mouse.down();
  await page.mouse.move(xAt(to), name.y + name.height / 2, { steps: 2 });
  await page.mouse.up();
}

const databases = (page: Page) =>
  page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name));
const saved = (page: Page) => page.getByText(text.keeping.saved).waitFor();
const listed = (page: Page, name: string) => page.getByRole('list', { name }).getByRole('listitem');
const impression = (page: Page) => page.getByLabel(text.reading.impression);

describeWith(['chromium'], "a clinician's reading", () => {
  const app = useApp();
  const folder = join(scratchFolder(), 'clinic');
  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, 'night.edf'), syntheticEdf(seizureScript(100, 50)));
    writeFileSync(join(folder, 'routine.edf'), routineEdf());
    writeFileSync(join(folder, 'torn.edf'), Buffer.alloc(600, 1));
  });

  it('offline: a folder is dropped in, read, marked, reloaded and printed in French', async () => {
    const page = await app.open('clinician', { locale, viewport: LAPTOP, serviceWorkers: 'allow' });
    await reloadOffline(page);
    await page.getByLabel(text.keeping.keepList).check();
    await page.getByLabel(text.keeping.keepCopies).check();
    await drop(page, folder);
    await page.getByText(text.list.done(2, 1)).waitFor();
    await page.getByText(`${errors.foreign} ${errors.detail('').slice(0, -1)}`).waitFor();
    await page.getByRole('link', { name: 'clinic/night.edf' }).click();

    const traces = page.getByRole('application');
    const chosen = page.getByRole('region', { name: text.events.chosen });
    await traces.getByRole('img').waitFor();
    expect(await button(page, text.outputs.tsv).isDisabled()).toBe(true);
    // A key does not judge an event that is out of sight.
    await traces.press('End');
    await traces.press('c');
    expect(await button(chosen, text.events.confirm).getAttribute('aria-pressed')).toBe('false');

    await traces.press('Home');
    await traces.getByRole('img', { name: text.viewer.page('0:00:00', '0:00:10') }).waitFor();
    await dragRuler(page, 'F7-T7', 4, 6);
    await button(page, text.events.kinds.artifact).click();
    await chosen.getByLabel(text.events.noteField).fill('électrode');
    await button(chosen, text.events.removeMark).click();
    await button(page, text.events.putBack('0:00:04')).click();
    await page.getByRole('button', { name: new RegExp(`\\d ${text.events.alarm}`) }).click();
    await traces.press('c');
    for (const [field, time] of [
      [text.span.start, '0:49,5'],
      [text.span.end, '9:00'],
    ]) {
      await chosen.getByLabel(field, { exact: true }).fill(time);
      await page.keyboard.press('Enter');
    }
    await chosen.getByRole('alert').waitFor();
    await chosen.getByLabel(text.span.end, { exact: true }).fill('80');
    await page.getByLabel(text.viewer.highFilter).selectOption({ label: text.viewer.hertz(35) });
    await impression(page).fill(IMPRESSION);
    await page.getByLabel(text.reading.reader).fill('A. Reader');
    await page.getByLabel(text.reading.isRead).check();
    await saved(page);

    await page.reload();
    await page.getByText(text.outputs.ready).waitFor();
    expect(await impression(page).inputValue()).toBe(IMPRESSION);
    await expectAccessible(page);
    await screenshot(page, 'clinician-reading');

    const opening = page.context().waitForEvent('page');
    await button(page, text.outputs.open).click();
    const report = await opening;
    await report.getByRole('heading', { name: reportText.reader.title }).waitFor();
    await report.emulateMedia({ media: 'print' });
    const printed = await report.locator('body').innerText();
    for (const part of [
      IMPRESSION,
      'électrode',
      reportText.reader.by('A. Reader'),
      reportText.reader.said.confirmed,
      '1–35 Hz',
    ])
      expect(printed).toContain(part);
    expect(await report.locator('html').getAttribute('lang')).toBe(reportText.language);
    expect(
      (await report.pdf()).toString('latin1').match(/\/Type \/Page\b/g)!.length,
    ).toBeGreaterThan(1);

    // A tab in the background draws once a second, and each click waits for two frames.
    await report.close();
    const seizures = [{ onset: 49.5, duration: 30.5 }];
    const tsv = await download(page, text.outputs.tsv);
    expect(tsv.name).toBe('night_events.tsv');
    expect(parseEventsTsv(tsv.buffer, tsv.name)).toMatchObject({ seizures, seconds: 100 });
    const copy = await download(page, text.outputs.edf);
    const edf = await openRecording(new Blob([copy.buffer]));
    const { annotations } = await edf.readAnnotations();
    expect(labelsFromAnnotations(annotations, 'copy')).toEqual({ seizures, falseAlarms: [] });
    const artifact = annotations.find((note) => note.text.endsWith('artéfact, marqué: électrode'))!;
    expect(artifact.onsetSeconds).toBeCloseTo(4, 1);
    expect(artifact.durationSeconds).toBeCloseTo(2, 1);

    await page.getByRole('link', { name: text.recording.back }).click();
    expect(await listed(page, text.list.read).allInnerTexts()).toEqual([
      expect.stringMatching(/night\.edf[^]*A. Reader/),
    ]);
    expect(await listed(page, text.list.heading).count()).toBe(1);
    const csv = (await download(page, text.keeping.exportCsv)).buffer.toString();
    expect(csv).toContain(`,A. Reader,1,0,0,"'${IMPRESSION}"`);
    await expectAccessible(page);
    await screenshot(page, 'clinician-worklist');

    await chooseFile(page, text.chooseFiles, upload(copy.buffer, copy.name));
    await listed(page, text.list.read)
      .filter({ hasText: copy.name })
      .getByText(IMPRESSION)
      .waitFor();
  });

  it('switches montages and filters, and measures what is drawn', async () => {
    const page = await app.open('clinician', { locale, viewport: LAPTOP });
    await chooseFile(page, text.chooseFiles, upload(routineEdf()));
    await page.getByRole('link', { name: 'routine.edf' }).click();
    const traces = page.getByRole('application');
    const ruler = page.getByRole('region', { name: text.ruler.heading }).getByRole('status');
    const reads = (sentence: string) => ruler.filter({ hasText: sentence }).waitFor();
    const choose = (label: string, option: string) =>
      page.getByLabel(label, { exact: true }).selectOption({ label: option });

    await traces.getByText('Photic').waitFor();
    await dragRuler(page, 'ECG', 3, 6);
    await expect.poll(() => ruler.innerText(), PATIENCE).toMatch(/ECG\D+(99\d|1\D?000)\sµV/);
    await traces.press('m');
    await traces.getByText('O1-O2').waitFor();
    await choose(text.viewer.montage, text.viewer.montages.average);
    await dragRuler(page, 'O1-Avg', 3, 6);
    await reads(text.ruler.rhythm(10));
    const microvolts = async () => Number(/(\d+)\sµV/.exec(await ruler.innerText())![1]);
    const withItself = await microvolts();
    await button(page, 'O1').click();
    await expect.poll(microvolts, PATIENCE).toBeGreaterThan(1.03 * withItself);
    await choose(text.viewer.montage, text.viewer.montages.recorded);
    await dragRuler(page, 'O1', 3, 6);
    await reads(text.ruler.height('O1', 80));
    // First-order edges at 1 and 15 Hz pass 0.86 of 10 Hz.
    await choose(text.viewer.highFilter, text.viewer.hertz(15));
    await page.getByText(text.viewer.filters(1, 15, null)).waitFor();
    await reads(text.ruler.height('O1', 68));

    // A trigger of 0 and 1 is drawn large enough to see.
    const flashes = (await traces.locator('.trace').last().boundingBox())!;
    expect(flashes.height).toBeGreaterThan(8);
    await expectAccessible(page);
    await screenshot(page, 'clinician-ruler');
    await page.getByLabel(text.viewer.others).uncheck();
    await traces.getByText('Photic').waitFor({ state: 'detached' });
    await page.getByLabel(text.viewer.goTo).fill('2');
    await page.keyboard.press('Enter');
    await traces.getByRole('img', { name: text.viewer.page('0:00:02', '0:00:12') }).waitFor();
    await page.getByText(reportText.background.notNoted).first().waitFor();
  });

  it('stores nothing unasked, knows a file by its contents, and wipes every tab', async () => {
    const page = await app.open('clinician', { locale });
    await chooseFile(page, text.chooseFiles, upload(routineEdf()));
    await page.getByRole('link', { name: 'routine.edf' }).click();
    await impression(page).fill('first');
    expect(await databases(page)).not.toContain('vigil-worklist');
    await page.getByLabel(text.keeping.keepList).check();
    await saved(page);

    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByText(text.recording.lacksFile).waitFor();
    await impression(other).fill('second');
    await expect.poll(() => impression(page).inputValue(), PATIENCE).toBe('second');
    await expectAccessible(other);
    await screenshot(other, 'clinician-no-file');

    // Another person's file, of the same name and size.
    await chooseFile(other, text.chooseFiles, upload(routineEdf(41)));
    await page.bringToFront();
    await page.getByRole('link', { name: text.recording.back }).click();
    await page.getByText(text.list.done(2, 0)).waitFor();
    expect(await other.getByText(text.recording.lacksFile).count()).toBe(1);
    await other.bringToFront();
    await chooseFile(other, text.chooseFiles, upload(routineEdf()));
    await other.getByRole('application').waitFor();
    expect(await impression(other).inputValue()).toBe('second');

    await page.bringToFront();
    const backup = await download(page, text.keeping.exportBackup);
    await button(page, text.keeping.wipe).click();
    await button(page, text.keeping.wipeYes).click();
    await other.getByRole('heading', { name: text.keeping.heading }).waitFor();
    await expect.poll(() => databases(page), PATIENCE).not.toContain('vigil-worklist');
    expect(await other.getByRole('link', { name: 'routine.edf' }).count()).toBe(0);

    await chooseFile(page, text.keeping.restore, upload(backup.buffer, backup.name));
    await page.getByText(text.keeping.restored(2, 0)).waitFor();
    await page.getByText(text.list.isBegun).waitFor();
    expect(await databases(page)).not.toContain('vigil-worklist');
  });
});
