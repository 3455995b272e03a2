// What has to work without WebAssembly: saying that it is missing, and keeping the site offline.

/** @param {string} words */
function explain(words) {
  const line = document.getElementById("placeholder-text");
  if (line) line.textContent = words;
}

/** @param {ServiceWorkerRegistration} registration */
function offerUpdate(registration) {
  const banner = document.getElementById("update");
  const waiting = registration.waiting;
  if (!banner || !waiting || !navigator.serviceWorker.controller) return;
  banner.hidden = false;
  document.getElementById("update-now")?.addEventListener("click", () => {
    if (waiting.state !== "installed") return location.reload();
    navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
    waiting.postMessage("take over");
  });
}

async function keepOffline() {
  const registration = await navigator.serviceWorker.register("offline.js");
  const watch = () => registration.installing?.addEventListener("statechange", () => offerUpdate(registration));
  registration.addEventListener("updatefound", watch);
  watch();
  offerUpdate(registration);
}

if (typeof WebAssembly !== "object") {
  explain(
    "hurb needs WebAssembly, which this browser lacks or has turned off. Use a current Firefox, Chrome, Edge or Safari.",
  );
} else {
  addEventListener("error", () =>
    explain("hurb could not start. Check the connection and reload, or use a newer browser."),
  );
  // Only a finished build has the offline script. It waits for the page, whose files it then finds cached.
  if (document.querySelector("meta[name=hurb-build]") && "serviceWorker" in navigator) {
    const start = () =>
      setTimeout(() => keepOffline().catch(() => console.warn("hurb will not work offline here.")), 1000);
    addEventListener("TrunkApplicationStarted", start);
    if (!document.getElementById("placeholder")) start();
  }
}

// A file dropped beside its place would replace the page.
for (const kind of ["dragover", "drop"]) addEventListener(kind, (event) => event.preventDefault());
