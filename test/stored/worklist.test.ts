// The clinician's list as version 1 stored it. The example is frozen: never write it again.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { describe, expect, it } from 'vitest';
import { formatBackup, parseBackup } from '../../companion/app/clinician/kept/exports.js';
import { identityOf } from '../../companion/app/clinician/kept/identity.js';
import { reviewIn } from '../../companion/report/remarks.js';
import { button, download } from '../companion/app/helpers.js';
import { useApp } from '../support/browser.js';
import { describeWith } from '../support/needs.js';

const example = readFileSync(join(import.meta.dirname, 'worklist-v1.json'), 'utf8');
const { recordings } = JSON.parse(example);

describe("the list's backup", () => {
  it('opens whole', () => {
    expect(JSON.parse(formatBackup(parseBackup(Buffer.from(example))))).toEqual(
      JSON.parse(example),
    );
    expect(recordings.flatMap(({ reading }) => reading?.events ?? [])).toHaveLength(3);
  });

  it.each([
    ['from a newer Vigil', example.replace('"version": 1', '"version": 2')],
    ['damaged', example.replace('"confirmed"', '"perhaps"')],
    ['damaged', example.slice(0, 200)],
    ['damaged', Buffer.from(example, 'latin1')],
    ['no backup', '{}'],
  ])('is refused if it is %s', (cause, contents) => {
    expect(() => parseBackup(Buffer.from(contents))).toThrow(cause);
  });
});

describe('a reading in the annotations of an EDF+ copy', () => {
  const { review, remarks } = JSON.parse(
    readFileSync(join(import.meta.dirname, 'review-remarks-v1.json'), 'utf8'),
  );

  it.each(Object.keys(remarks))('opens whole from %s', (language) => {
    const annotations = remarks[language].map(([onsetSeconds, durationSeconds, text]) => ({
      onsetSeconds,
      durationSeconds,
      text,
    }));
    expect(reviewIn(annotations, 60)).toEqual(review);
  });
});

describe('the identity by which a reading finds its recording', () => {
  const bytes = Uint8Array.from({ length: 3_000_000 }, (_, i) => i % 251);

  it('is as it was', async () => {
    expect(await identityOf({ file: new File([bytes], 'a.edf') })).toBe(
      '09a98e75b7b502b6ed4c12b4c4539e56',
    );
  });

  it("rests on a header's own samples, and not on its neighbours'", async () => {
    const file = new File(['DataFile=Raw.eeg'], 'a.vhdr');
    const idWith = (own: string, other: string) =>
      identityOf({
        file,
        siblings: [file, new File([own], 'raw.eeg'), new File([other], 'b.eeg')],
      });
    expect(await idWith('1', 'x')).toBe(await idWith('1', 'y'));
    expect(await idWith('1', 'x')).not.toBe(await idWith('2', 'x'));
  });
});

describeWith(['chromium'], "the list in the browser's storage", () => {
  const app = useApp();

  /** The database holds the backup's records, each under its id. */
  async function openOver(version: number, records: object[]) {
    const page = await app.newPage();
    await page.goto(`${app.url}icon.svg`);
    await page.evaluate(
      async ([version, records]) => {
        const opening = indexedDB.open('vigil-worklist', version);
        opening.onupgradeneeded = () => {
          const store = opening.result.createObjectStore('recordings');
          for (const record of records) store.put(record, record.id);
          opening.result.createObjectStore('copies');
          opening.result.createObjectStore('consent').put(false, 'keepsCopies');
        };
        await new Promise((opened) => (opening.onsuccess = opened));
        opening.result.close();
      },
      [version, records],
    );
    await page.goto(`${app.url}#/clinician`);
    return page;
  }

  const storedIn = (page: Page) =>
    page.evaluate(async () => {
      const resultOf = (request) =>
        new Promise((done) => (request.onsuccess = () => done(request.result)));
      const database = await resultOf(indexedDB.open('vigil-worklist'));
      const all = await resultOf(
        database.transaction('recordings').objectStore('recordings').getAll(),
      );
      database.close();
      return all;
    });

  it('opens whole, sets a damaged record aside, and is deleted with consent', async () => {
    const damaged = { id: 'f'.repeat(32), reading: 'torn' };
    const page = await openOver(1, [...recordings, damaged]);
    await page.getByText('Damage was found in 1 stored reading').waitFor();
    const { buffer } = await download(page, 'Export a backup');
    expect(JSON.parse(buffer.toString())).toEqual(JSON.parse(example));
    expect(await storedIn(page)).toContainEqual(damaged);

    await page.getByLabel('Keep the list').uncheck();
    await page.getByText('Damage was found').waitFor({ state: 'detached' });
    expect(await page.evaluate(() => indexedDB.databases())).not.toContainEqual(
      expect.objectContaining({ name: 'vigil-worklist' }),
    );
    expect(await button(page, 'Export a backup').isEnabled()).toBe(true);
  });

  it('is left alone if it is newer', async () => {
    const page = await openOver(2, recordings);
    await page.getByText('the stored list is from a newer Vigil').waitFor();
    await page.getByLabel('Keep the list').click();
    await page.getByRole('checkbox', { name: 'Keep the list', checked: false }).waitFor();
    expect(await storedIn(page)).toHaveLength(recordings.length);
  });
});
