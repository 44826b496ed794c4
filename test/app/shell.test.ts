import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { expectAccessible, reloadOffline, screenshot, useApp } from '../support/browser.js';
import { describeWith } from '../support/needs.js';

describeWith(['chromium'], 'the shell', () => {
  const app = useApp();

  it.each([
    ['', 'research device'],
    ['wearer', 'Try without a headband'],
    ['diary', 'Nothing yet'],
    ['caregiver', 'Not listening'],
    ['clinician', 'Choose a folder'],
    ['alerts', 'Choose a server'],
  ])('loads #/%s in under 200 KB gzipped, and only from its own server', async (route, words) => {
    const page = await app.newPage();
    const urls: string[] = [];
    page.on('request', (request) => urls.push(request.url()));
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(`${app.url}#/${route}`);
    await page.getByText(words).waitFor();

    expect(urls.filter((url) => !url.startsWith(app.url))).toEqual([]);
    let bytes = 0;
    for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    expect(bytes).toBeGreaterThan(5000);
    expect(bytes).toBeLessThan(200_000);
    await expectAccessible(page);
    await screenshot(page, `first-${route || 'home'}`);
  });

  it('can be installed, and works offline after one visit', async () => {
    const page = await app.open('', { serviceWorkers: 'allow' });
    const tools = await page.context().newCDPSession(page);
    const { errors, data } = await tools.send('Page.getAppManifest');
    expect(errors).toEqual([]);
    const { display, icons } = JSON.parse(data);
    expect(display).toBe('standalone');
    for (const { src, sizes } of icons) {
      const png = Buffer.from(await (await fetch(app.url + src)).arrayBuffer());
      expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
    }

    await reloadOffline(page);
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toMatch(/keeping watch/);
  });
});
