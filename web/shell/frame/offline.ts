import { toast } from "./toasts.ts";

/** Installs the service worker (web/worker), and offers a new release once all of it has been fetched. */
export function keepOffline(): void {
  register().catch(() => {
    // Plain HTTP, a sandboxed iframe or blocked storage: the page then simply needs the network.
  });
}

async function register(): Promise<void> {
  // An embedded display should not fetch the whole site for its visitor.
  if (window.top !== window) return;
  // On a first visit the worker being installed is this same release.
  const returning = navigator.serviceWorker.controller !== null;
  const registration = await navigator.serviceWorker.register("service-worker.js");
  if (!registration || !returning) return;

  const offerUpdate = (): void => {
    const waiting = registration.waiting;
    if (!waiting) return;
    const run = (): void => {
      if (waiting.state !== "installed") location.reload();
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage("take-over");
    };
    toast("A new version of lcdlab is ready.", "info", { label: "Reload", run });
  };
  const watchInstalling = (): void => registration.installing?.addEventListener("statechange", offerUpdate);
  registration.addEventListener("updatefound", watchInstalling);
  watchInstalling();
  offerUpdate();
  await registration.update();
}
