// Keeps one whole release in a cache, so the page works offline and never mixes the files of two releases.
declare const self: ServiceWorkerGlobalScope;
/** Filled in by tools/build-site.mjs. `entry` is the script that this release's index.html names. */
declare const RELEASE: { id: string; entry: string; files: string[] };

// Several copies of the site can share an origin, each under its own path.
const cachePrefix = `lcdlab ${self.registration.scope} `;
const cacheName = cachePrefix + RELEASE.id;

async function cacheRelease(): Promise<void> {
  const page = await fetch("./", { cache: "reload" });
  const html = await page.clone().text();
  if (!page.ok || !html.includes(RELEASE.entry)) throw new Error("the host is part-way through an update");
  const cache = await caches.open(cacheName);
  await cache.addAll(RELEASE.files);
  await cache.put("./", page);
}

/** The release before this one stays, for tabs that are still running it. */
async function dropOldReleases(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await self.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const path = new URL(request.url).pathname.slice(new URL(self.registration.scope).pathname.length);
  const key = path === "" || path === "index.html" ? "./" : request;
  const cached = await caches.match(key, { cacheName, ignoreVary: true });
  return cached ?? (await caches.match(key, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(cacheRelease()));
self.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
self.addEventListener("message", (event) => {
  if (event.data === "take-over") void self.skipWaiting();
});
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(self.registration.scope))
    event.respondWith(respond(event.request));
});

export {};
