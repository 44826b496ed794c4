import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { chromiumPath } from './chromium.js';
import { bin } from './cli.js';

export const PHONE = { width: 390, height: 844 };
export const LAPTOP = { width: 1280, height: 800 };

/** A guard against hangs on a loaded machine. Tests wait on conditions, never on time. */
export const PATIENCE = { timeout: 120_000 };

const UNWANTED_FEATURES = [
  // Each context would load the address bar's two pages, which triples its cost.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'SpareRendererForSitePerProcess',
  // Chromium heeds only the last such list, so this one repeats Playwright's.
  'AimEnabled',
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SuppressFullscreenFromUnfocusedView',
  'ThirdPartyStoragePartitioning',
];

/** Runs the built `vigil serve` on a free loopback port. */
export async function serveApp() {
  const server = spawn(process.execPath, [bin, 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return { url, stop: () => (server.kill(), exited) };
  }
  throw new Error('vigil serve ended without an address');
}

/** Call it inside `describeWith(['chromium'], ...)`: one server and one browser for the suite. */
export function useApp() {
  let server: Awaited<ReturnType<typeof serveApp>>;
  let browser: Browser;
  beforeAll(async () => {
    server = await serveApp();
    browser = await chromium.launch({
      executablePath: chromiumPath(),
      args: [
        '--disable-gpu',
        '--disable-software-rasterizer',
        `--disable-features=${UNWANTED_FEATURES.join(',')}`,
        '--disable-quic',
        '--no-proxy-server',
        // No other name or address resolves, so the browser can reach nothing but loopback.
        '--host-resolver-rules=MAP hub.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ],
    });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.stop();
  });

  /** A blank page on a phone of its own. The test fails if the page throws. */
  async function newPage(options: BrowserContextOptions = {}) {
    const context = await browser.newContext({
      viewport: PHONE,
      locale: 'en-GB',
      timezoneId: 'Europe/London',
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
      ...options,
    });
    context.setDefaultTimeout(PATIENCE.timeout);
    const errors: string[] = [];
    context.on('weberror', (thrown) => errors.push(String(thrown.error().stack)));
    onTestFinished(async () => {
      await context.close();
      expect(errors).toEqual([]);
    });
    return context.newPage();
  }

  return {
    get url() {
      return server.url;
    },
    newPage,
    /** Opens a route such as `diary`. Pass `serviceWorkers: 'allow'` to test offline use. */
    async open(route = '', options?: BrowserContextOptions) {
      const page = await newPage(options);
      await page.goto(`${server.url}#/${route}`);
      await page.locator('h1').first().waitFor();
      return page;
    },
  };
}

/** Waits until the app is stored, then cuts the network and loads it again. */
export async function reloadOffline(page: Page) {
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => undefined));
  await page.context().setOffline(true);
  await page.reload();
}

/** Runs axe's WCAG 2.2 AA and best-practice rules, in both themes. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const faults = await page.evaluate(async (isRepeat) => {
      const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
      // Only the colours differ between the themes.
      const runOnly = isRepeat ? ['color-contrast'] : tags;
      const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html}: ${failureSummary}`),
      );
    }, colorScheme === 'light');
    expect(faults, `in the ${colorScheme} theme`).toEqual([]);
  }
  const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
  expect(overflow, 'the page scrolls sideways').toBeLessThanOrEqual(0);
}

/** With VIGIL_SCREENSHOTS=folder, saves the page on a phone (dark) and on a laptop (light). */
export async function screenshot(page: Page, name: string, { fullPage = true } = {}) {
  const folder = process.env.VIGIL_SCREENSHOTS;
  if (!folder) return;
  const viewport = page.viewportSize();
  for (const [device, size, colorScheme] of [
    ['phone', PHONE, 'dark'],
    ['laptop', LAPTOP, 'light'],
  ] as const) {
    await page.setViewportSize(size);
    await page.emulateMedia({ colorScheme });
    await page.evaluate(
      () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
    );
    await page.screenshot({ path: join(folder, `${name}-${device}.png`), fullPage });
  }
  await page.setViewportSize(viewport);
}
