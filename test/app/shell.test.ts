import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { expectAccessible, reloadOffline, screenshot, useApp } from '../support/browser.js';
import { describeWith } from '../support/needs.js';

describeWith(['chromium'], 'the shell', () => {
  const app = useApp();

  it('loads under 200 KB gzipped at first, and only from its own server', async () => {
    const page = await app.newPage();
    const urls: string[] = [];
    page.on('request', (request) => urls.push(request.url()));
    await page.goto(app.url);
    await page.getByText('research device').waitFor();

    expect(urls.filter((url) => !url.startsWith(app.url))).toEqual([]);
    let bytes = 0;
    for (const url of urls) bytes += gzipSync(await (await fetch(url)).arrayBuffer()).length;
    expect(bytes).toBeGreaterThan(5000);
    expect(bytes).toBeLessThan(200_000);
    await expectAccessible(page);
    await screenshot(page, 'home');
  });

  it('works offline after one visit', async () => {
    const page = await app.open('', { serviceWorkers: 'allow' });
    await reloadOffline(page);
    expect(await page.getByRole('heading', { level: 1 }).innerText()).toMatch(/keeping watch/);
  });
});
