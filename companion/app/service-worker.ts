// Keeps one whole version of the app for offline use. A new version waits until every page of the
// old one has closed, so that a page on watch never loses the files that it has yet to load.
declare const self: ServiceWorkerGlobalScope;
declare const APP_FILES: string[];
declare const APP_DIGEST: string;

const { scope } = self.registration;
const CACHE_PREFIX = `vigil ${scope} `;
const CACHE_NAME = CACHE_PREFIX + APP_DIGEST;

async function storeApp(): Promise<void> {
  const cache = await caches.open(CACHE_NAME);
  await cache.addAll(APP_FILES.map((file) => new Request(file, { cache: 'no-cache' })));
}

async function takeOver(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name.startsWith(CACHE_PREFIX) && name !== CACHE_NAME) await caches.delete(name);
  }
  await self.clients.claim();
}

async function stored(file: string, request: Request): Promise<Response> {
  return (await caches.match(file, { cacheName: CACHE_NAME })) ?? fetch(request);
}

self.addEventListener('install', (event) => {
  event.waitUntil(storeApp());
});
self.addEventListener('activate', (event) => {
  event.waitUntil(takeOver());
});
self.addEventListener('fetch', (event) => {
  const { request } = event;
  // Alerts go straight to their server, and are never answered from here.
  if (request.method !== 'GET' || !request.url.startsWith(scope)) return;
  const file = request.url.slice(scope.length).split(/[?#]/)[0] || 'index.html';
  if (APP_FILES.includes(file)) event.respondWith(stored(file, request));
});

export {};
