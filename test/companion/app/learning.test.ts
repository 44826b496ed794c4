// A family teaches the alarm with no command line. The EEG is synthetic, so this is no accuracy.
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { expectAccessible, PATIENCE, screenshot, useApp } from '../../support/browser.js';
import { buildEdf } from '../../support/edf.js';
import { syntheticMicrovolts } from '../../support/eeg.js';
import { describeWith } from '../../support/needs.js';
import * as ui from './helpers.js';

describeWith(['chromium'], 'teaching the alarm', () => {
  const app = useApp();
  const modelOnBand = async (page, name: string) => {
    await ui.openTab(page, 'Wearer');
    await page.getByText(`Alarm model: ${name}`).click();
  };

  it('opens what version 1 kept', async () => {
    const stored = JSON.parse(
      readFileSync(new URL('../../stored/learning-database-v1.json', import.meta.url), 'utf8'),
    );
    const page = await app.newPage();
    await page.goto(app.url);
    await page.evaluate(
      ({ version, ...stores }) =>
        new Promise((resolve) => {
          const opening = indexedDB.open('vigil-learning', version);
          opening.onupgradeneeded = () => {
            for (const [name, rows] of Object.entries(stores)) {
              const store = opening.result.createObjectStore(name);
              for (const { key, value } of rows)
                store.put({ ...value, steps: value.steps.map((own) => Int16Array.from(own)) }, key);
            }
          };
          opening.onsuccess = () => resolve(opening.result.close());
        }),
      stored,
    );
    await page.goto(`${app.url}#/learning`);
    await page.getByRole('checkbox', { name: /2026.*for 2\ss/ }).waitFor();
    await ui.button(page, 'Delete the kept EEG').click();
    await ui.button(page, 'Yes, delete it').click();
    await page.getByText('No EEG has been kept yet').waitFor();
    await page.reload();
    await page.getByText('It will learn from 0 seizures').waitFor();
    expect(await page.getByRole('checkbox').count()).toBe(0);
  });

  it('answers a press that comes before the diary has been read', async () => {
    const page = await app.open();
    // Whoever opens the database waits for its deletion, and that waits for this connection.
    const holder = await page.evaluateHandle(
      () =>
        new Promise((resolve) => {
          const opening = indexedDB.open('vigil-learning');
          opening.onsuccess = () => {
            indexedDB.deleteDatabase('vigil-learning').onblocked = () => resolve(opening.result);
          };
        }),
    );
    await page.goto(`${app.url}#/learning`);
    await ui.button(page, 'Learn and send to the band').click();
    expect(await page.getByText('No EEG has been kept yet').count()).toBe(0);
    await page.getByRole('progressbar').waitFor();
    expect(await ui.button(page, 'Add EEG files').isDisabled()).toBe(true);
    await holder.evaluate((database) => database.close());
    await page.getByRole('alert').getByText('Connect the band first').waitFor();
  });

  it('learns from a missed seizure, a night and a clinic’s file, sends the model, and undoes it', async () => {
    const page = await app.newPage();
    await ui.wireUp(page);
    await ui.plugInBand(page);
    await page.goto(app.url);
    await ui.openTab(page, 'Wearer');
    await ui.button(page, 'Connect a band').click();
    await ui.hurryUntil(page, ui.heading(page, 'Watching'));
    // Stopping keeps what has come so far, and a reload must not lose it.
    await page.waitForTimeout(2000);
    await ui.button(page, 'Stop watching').click();
    await page.getByRole('group').getByRole('button').first().click();
    const keptParts = () =>
      page.evaluate(
        () =>
          new Promise((resolve) => {
            const opening = indexedDB.open('vigil-learning');
            opening.onsuccess = () => {
              const counting = opening.result.transaction('eeg').objectStore('eeg').count();
              counting.onsuccess = () => resolve(counting.result);
              opening.result.close();
            };
          }),
      );
    await expect.poll(keptParts, PATIENCE).toBeGreaterThan(0);
    await page.reload();

    await ui.openTab(page, 'Diary');
    await page.getByRole('link', { name: 'Add a seizure' }).click();
    await page.getByRole('main').getByRole('button').first().click();
    await page.getByRole('list').getByRole('link').first().click();
    await page.getByRole('img', { name: /EEG/ }).waitFor();

    await ui.openTab(page, 'Wearer');
    await ui.button(page, 'Connect a band').click();
    await ui.hurryUntil(page, ui.heading(page, 'Watching'));
    await modelOnBand(page, 'General');
    await page.getByRole('link', { name: 'Teach the alarm' }).click();
    await page.getByText('It will learn from 1 seizure and 0 false alarms').waitFor();
    await page.getByRole('checkbox').check();

    const episodes = [100, 300].map((onset) => ({ kind: 'seizure' as const, onset, duration: 40 }));
    const eeg = await syntheticMicrovolts({ seconds: 400, episodes });
    const buffer = buildEdf({
      format: 'EDF+C',
      seconds: 400,
      signals: ['Fz-Cz', 'F7-T7', 'F8-T8'].map((label, i) => ({ label, values: eeg[i] })),
      annotations: [
        { onset: 100, duration: 40, text: 'sz' },
        { onset: 290, text: 'Crise' },
        { onset: 20, text: 'No seizure during HV' },
      ],
    });
    await ui.chooseFile(page, 'Add EEG files', {
      name: 'clinic.edf',
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(buffer),
    });
    await page.getByText('Its notes mark 2 seizures and 0 false alarms').waitFor();
    await ui.button(page, 'Learn and send to the band').click();
    await page.getByRole('status').getByText('The band now uses what it has learned').waitFor();
    const rows = page.getByRole('row', { name: /clinic\.edf/ });
    expect(await rows.allInnerTexts()).toEqual(
      new Array(2).fill(expect.stringMatching(/Rings\s+Rings/)),
    );
    await expectAccessible(page);
    await screenshot(page, 'learning');

    // The virtual band shares the page's thread, and so stood still meanwhile.
    await page.getByRole('link', { name: /No contact/ }).waitFor({ state: 'detached' });
    await ui.button(page, 'Undo').click();
    await page.getByRole('status').getByText('back on the general model').waitFor();
    await modelOnBand(page, 'General');
  });
});
