// The app as it runs with a real band: through `navigator.bluetooth`, in real time.
import { join } from 'node:path';
import { expect, it } from 'vitest';
import {
  expectAccessible,
  PATIENCE,
  reloadOffline,
  screenshot,
  useApp,
} from '../../support/browser.js';
import { describeWith } from '../../support/needs.js';
import * as ui from './helpers.js';

describeWith(['chromium'], 'the Wearer view', () => {
  const app = useApp();

  async function openWithBand() {
    const page = await app.newPage();
    await ui.wireUp(page);
    await ui.plugInBand(page);
    await page.goto(`${app.url}#/wearer`);
    return page;
  }
  async function connect(page) {
    await ui.openTab(page, 'Wearer');
    await ui.button(page, 'Connect a band').click();
    await page.getByText('Band battery').waitFor();
    await ui.hurryUntil(page, ui.heading(page, 'Watching'));
  }
  async function seize(page) {
    await ui.setBench(page, { head: 'seizing' });
    await ui.hurryUntil(page, ui.alarmScreen(page));
  }
  const titles = (ntfy) => ntfy.published.flatMap(({ title }) => title ?? []);

  it('shows and sounds each fault, and contacts no server', async () => {
    const page = await openWithBand();
    const strangers: string[] = [];
    page.on('request', (sent) => sent.url().startsWith(app.url) || strangers.push(sent.url()));
    await screenshot(page, 'wearer-start');
    await connect(page);
    expect(await ui.soundOf(page)).toBe('none');
    await page.getByText('Sensitivity: Standard').click();
    await page.getByRole('radio', { name: /^High/ }).click();
    await page.getByText('Sensitivity: High').waitFor();
    await page.getByText('Screening result').click();
    await page.getByText(/min of clean signal/).waitFor();
    await page.getByLabel('Age in years').fill('8');
    await page.keyboard.press('Enter');
    await page.getByText('At the age of 8 there is no verdict').waitFor();
    expect(await page.evaluate(() => JSON.parse(localStorage['vigil-settings']))).toMatchObject({
      wearerAge: { years: 8 },
    });
    await expectAccessible(page);
    await screenshot(page, 'wearer-settings');

    // A wake lock is dropped when the page is hidden, and must be taken again.
    await page.evaluate(() => {
      window.spy.locks[0].released = true;
      document.dispatchEvent(new Event('visibilitychange'));
    });
    await page.waitForFunction(() => window.spy.locks.at(-1).released === false);

    // OSD#270: a fault has a tone of its own, which ends with it.
    await ui.setFaults(page, { leadsOff: 0xff });
    await ui.hurryUntil(page, ui.heading(page, 'Check the electrodes'));
    await ui.expectSound(page, 'fault');
    await screenshot(page, 'wearer-fault');

    // OSD#160: no view is calm while it sounds.
    await ui.openTab(page, 'Diary');
    await page.getByRole('link', { name: 'Wearer: Check the electrodes' }).click();

    // OSD#247: a mute covers faults.
    await ui.button(page, 'Mute 15 min').click();
    await ui.expectSound(page, 'none');
    await ui.button(page, 'End the mute').click();
    await ui.expectSound(page, 'fault');
    await ui.setFaults(page, { leadsOff: 0 });
    await ui.hurryUntil(page, ui.heading(page, 'Watching'));
    await ui.expectSound(page, 'none');

    // A band that freezes keeps its connection, and its last word was that all is well.
    await ui.setFaults(page, { frozen: true });
    await ui.heading(page, 'No contact with the band').waitFor();
    expect(await page.getByText('Band battery').count()).toBe(0);
    await screenshot(page, 'wearer-no-contact');
    expect(strangers).toEqual([]);
  });

  it('sends the band a personal model, refuses another file, and goes back to the general one', async () => {
    const page = await openWithBand();
    await connect(page);
    const choose = (name: string) =>
      ui.chooseFile(page, 'Send a model file', join(import.meta.dirname, '../../stored', name));
    await page.getByText('Alarm model: General').click();
    await choose('recurrence-model-v1.json');
    await page.getByRole('alert').getByText('not a vigil-alarm-model').waitFor();
    await choose('alarm-model-v1.json');
    await page.getByText('Alarm model: Personal').waitFor();
    await expectAccessible(page);
    await screenshot(page, 'wearer-model');
    await ui.button(page, 'Use the general model').click();
    await ui.button(page, 'Yes, take it off').click();
    await page.getByText('Alarm model: General').waitFor();
  });

  it('rings whatever becomes of the alert or the link, and logs the alarm once', async () => {
    const ntfy = await ui.startNtfy();
    const page = await openWithBand();
    await ui.chooseServer(page, ntfy.url);
    await connect(page);

    // OSD#169, #179: each reconnection starts clean.
    for (let round = 0; round < 2; round++) {
      await ui.setFaults(page, { outOfRange: true });
      await ui.heading(page, 'No contact with the band').waitFor();
      await ui.setFaults(page, { outOfRange: false });
      await ui.heading(page, 'Watching').waitFor();
    }

    // OSD#146, #147: the sound depends neither on delivery nor on the view.
    ntfy.fault = ({ method }) => method === 'POST' && 503;
    await ui.openTab(page, 'Diary');
    await seize(page);
    await ui.setBench(page, { head: 'calm' });
    const screen = ui.alarmScreen(page);
    await screen.getByText('The alert has not got through').waitFor();
    expect(await ui.soundOf(page)).toBe('alarm');
    ntfy.fault = () => undefined;
    await screen.getByText('Alert sent').waitFor();
    for (const key of ['Escape', 'Enter', 'Space']) await page.keyboard.press(key);
    await expectAccessible(page);
    expect(await ui.soundOf(page)).toBe('alarm');

    await ui.setFaults(page, { outOfRange: true });
    await screen.getByText('Contact with the band has been lost').waitFor();
    expect(await ui.soundOf(page)).toBe('alarm');
    await ui.setFaults(page, { outOfRange: false });

    // OSD#131, #206: it can be taken back, here by keyboard alone.
    await ui.button(screen, 'False alarm').press('Enter');
    await ui.button(screen, 'Cancel').waitFor();
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.press('Enter');
    await ui.expectSound(page, 'none');
    await expect.poll(() => titles(ntfy), PATIENCE).toContain('False alarm');
    const entries = page.getByRole('list', { name: 'Entries' }).getByRole('link');
    await entries.getByText('Not a seizure').waitFor();
    expect(await entries.count()).toBe(1);
    const firstAlarms = ntfy.published.filter(({ message }) =>
      /^(Del.*)?The band detected/.test(message),
    );
    expect(firstAlarms).toHaveLength(1);
  });

  it('tells the caregiver of a flat battery, and does not forget its watch on a reload', async () => {
    const ntfy = await ui.startNtfy();
    const [page, carer] = [await openWithBand(), await app.newPage()];
    await ui.acceptInvitation(carer, await ui.chooseServer(page, ntfy.url));
    await connect(page);
    await ui.heading(carer, 'Watching').waitFor();
    await screenshot(page, 'wearer');

    // OSD#5
    await ui.setFaults(page, { batteryVolts: 3.3 });
    await ui.hurryUntil(page, ui.heading(page, 'Battery low'));
    await carer.getByRole('status').getByText("The band's battery is low").waitFor();
    await ui.expectSound(carer, 'fault');

    const second = await page.context().newPage();
    await second.goto(`${app.url}#/wearer`);
    await ui.heading(second, 'Not watching here').waitFor();
    await second.close();

    const dialogs: string[] = [];
    page.on('dialog', (dialog) => (dialogs.push(dialog.type()), dialog.accept()));
    await page.reload();
    expect(dialogs).toEqual(['beforeunload']);
    await page.getByText('The page was closed or reloaded').click();
    await ui.expectSound(page, 'fault');
    await ui.button(page, 'Reconnect the band').click();
    await page.getByText('Band battery').waitFor();
    await ui.expectSound(page, 'none');

    // A browser that has `getDevices` needs no tap.
    await page.evaluate(() => (sessionStorage.remembersDevices = 'yes'));
    await page.reload();
    await page.getByText('Band battery').waitFor();
    await ui.hurryUntil(page, ui.heading(page, 'Watching'));

    await ui.button(page, 'Stop watching').click();
    await ui.button(page, 'Yes, stop').click();
    await ui.heading(carer, 'Monitoring stopped').waitFor();
    await ui.expectSound(carer, 'fault');
  });

  it('does not ring caregivers for a watch that ended days ago', async () => {
    const ntfy = await ui.startNtfy();
    const page = await app.open('wearer');
    await ui.chooseServer(page, ntfy.url);
    await page.evaluate(() => {
      const stored = JSON.parse(localStorage['vigil-settings']);
      const watching = { bandId: 'band', at: Date.now() / 1000 - 3 * 86_400 };
      localStorage['vigil-settings'] = JSON.stringify({ ...stored, watching });
    });
    await page.reload();
    await ui.openTab(page, 'Wearer');
    await page.getByText('No band is connected').waitFor();
    expect(ntfy.requests).toEqual([]);
  });

  it('calls for help, and still rings and alerts when nothing can be stored', async () => {
    const ntfy = await ui.startNtfy();
    const page = await openWithBand();
    await page.evaluate(() => {
      indexedDB.open = () => {
        throw new DOMException('The disk is full', 'QuotaExceededError');
      };
    });
    await ui.chooseServer(page, ntfy.url);
    await ui.openTab(page, 'Wearer');
    await ui.button(page, 'Connect a band').click();
    await ui.hurryUntil(page, ui.heading(page, 'The diary cannot be saved'));
    await ui.button(page, 'Call for help').click();
    await ui.button(page, 'Yes, call for help').click();
    await ui.expectSound(page, 'urgent');
    await expect.poll(() => titles(ntfy), PATIENCE).toContain('Call for help');
  });

  it('explains a browser without Bluetooth, and runs a marked demo offline that alerts nobody', async () => {
    const ntfy = await ui.startNtfy();
    const page = await app.newPage({ serviceWorkers: 'allow' });
    await ui.wireUp(page);
    await page.addInitScript(() => delete Navigator.prototype.bluetooth);
    await page.goto(app.url);
    await reloadOffline(page);
    await page.getByRole('link', { name: 'Try without a headband' }).click();
    await page.getByText('Use Chrome or Edge').waitFor();
    await expectAccessible(page);
    await screenshot(page, 'wearer-no-bluetooth');
    await ui.chooseServer(page, ntfy.url);
    await ui.openTab(page, 'Wearer');

    const file = { name: `${ui.MARKUP}.edf`, mimeType: 'text/plain', buffer: Buffer.alloc(0) };
    await ui.chooseFile(page, 'Play my own recording', file);
    await page.getByRole('alert').getByText(`${ui.MARKUP}.edf: the file is empty`).waitFor();

    await ui.button(page, 'Play synthetic EEG').click();
    await page.getByRole('img', { name: 'Synthetic EEG' }).waitFor();
    await page.context().setOffline(false);
    await ui.button(page, '30×').click();

    await ui.alarmScreen(page).getByText('Demo: synthetic EEG').waitFor();
    await ui.alarmScreen(page).getByText('No caregiver is being alerted').waitFor();

    // As after a phone call. Any tap brings the sound back.
    await page.evaluate(() => window.spy.context.suspend());
    await ui.alarmScreen(page).getByText('Sound is off').click();
    await ui.expectSound(page, 'alarm');

    await ui.button(page, 'Silence the alarm').click();
    await ui.alarmScreen(page).waitFor({ state: 'detached' });
    await screenshot(page, 'wearer-demo');
    await page.getByRole('link', { name: 'Open in the diary' }).click();
    await page.getByRole('main').getByText('Demo: synthetic EEG').waitFor();
    await page.getByRole('img', { name: 'Synthetic EEG' }).waitFor();
    expect(ntfy.requests).toEqual([]);
  });
});
